/* Statuses and error messages. */
#ifndef POLARFORM_ERROR_H
#define POLARFORM_ERROR_H

#if defined(__GNUC__)
#define PF_API __attribute__((visibility("default")))
#define PF_CHECKED __attribute__((visibility("default"), warn_unused_result))
#else
#define PF_API
#define PF_CHECKED
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* PF_OK or PF_FAILED, so `f() || g()` stops at the first failure and is itself a status.
   A function that fails leaves its outputs as they were. */
typedef int pf_status;
enum {
    PF_OK = 0,
    PF_FAILED = 1
};

typedef enum {
    PF_ERROR_INPUT,     /* the arguments break a stated rule */
    PF_ERROR_DIVISION,  /* a division by zero, a pole or a singular matrix */
    PF_ERROR_UNDECIDED, /* the answer depends on the values of symbols */
    PF_ERROR_LIMIT,     /* the job is larger than a pf_limit allows */
    PF_ERROR_FILE       /* a file cannot be read or written */
} pf_error_kind;

/* The kind of the calling thread's latest failure, its cause, and a hint at a cure, which may be
   empty. Both texts belong to the library and last until the thread's next call into it. */
PF_API pf_error_kind pf_error_code(void);
PF_API const char *pf_error_message(void);
PF_API const char *pf_error_hint(void);

#ifdef __cplusplus
}
#endif

#endif
