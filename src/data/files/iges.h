/* The sections of an IGES file in its fixed ASCII form, and the entities that they list. */
#ifndef PF_FORMAT_IGES_H
#define PF_FORMAT_IGES_H

#include "data/files/reader.h"

typedef struct {
    char columns[72];
    slong line; /* in the file */
} pf_iges_card;

typedef struct {
    pf_iges_card *cards;
    slong count;
    slong capacity;
} pf_iges_section;

enum {
    IGES_START,
    IGES_GLOBAL,
    IGES_DIRECTORY,
    IGES_DATA,
    IGES_TERMINATE,
    IGES_SECTIONS
};

/* A directory entry. Entity i is on lines 2i + 1 and 2i + 2, and pointers name the first. */
typedef struct {
    slong type;
    slong form;
    slong first_card; /* of its parameters, from 1 */
    slong card_count;
    slong matrix;    /* a pointer, or 0 */
    bool dependent;  /* it exists only as a part of another entity */
    bool parametric; /* it lies in a surface's parameters */
    slong line;
} pf_iges_entity;

typedef struct {
    pf_reader *reader;
    pf_iges_section sections[IGES_SECTIONS];
    char delimiters[2]; /* after a parameter, and after the last */
    pf_iges_entity *entities;
    slong count;
} pf_iges;

void pf_iges_clear(pf_iges *iges);

/* Checks that the file is whole, and reads its Global section and its directory. */
MUST_CHECK pf_status pf_iges_open(pf_iges *iges);

typedef struct {
    const char *text; /* without outer blanks, or a string's count */
    slong line;
} pf_iges_parameter;

/* Item 0 of an entity's parameters is its type, so that the standard's numbers apply. */
typedef struct {
    pf_text text;
    pf_iges_parameter *items;
    slong count;
    slong capacity;
} pf_iges_list;

void pf_iges_list_clear(pf_iges_list *list);
#define LOCAL_IGES_LIST(name) pf_iges_list name SCOPED(pf_iges_list_clear) = {.items = NULL}

/* A whole number in up to 8 fixed columns. Blanks are 0. */
MUST_CHECK pf_status pf_iges_read_field(slong *res, const char *columns, int width,
                                        const char *what);
void pf_iges_join_cards(pf_text *res, const pf_iges_card *cards, slong count, slong width);

/* A Hollerith string, such as 4Ha,b; may hold the delimiters. False if the list does not end. */
bool pf_iges_split_list(pf_iges_list *res, const pf_iges *iges, const pf_iges_card *cards,
                        slong width);

MUST_CHECK pf_status pf_iges_parameters(pf_iges_list *res, const pf_iges *iges, slong entity);

/* The parameters of one entity, read in turn. An empty one is 0. */
typedef struct {
    const pf_iges_list *list;
    slong next;
    pf_reader *reader;
    slong defaults; /* how many may yet be left out at the end */
} pf_iges_cursor;

MUST_CHECK pf_status pf_iges_take_text(const char **res, pf_iges_cursor *c);
MUST_CHECK pf_status pf_iges_take_counts(slong *res, slong count, pf_iges_cursor *c);
MUST_CHECK pf_status pf_iges_take_reals(pf_vec_t res, slong count, pf_iges_cursor *c);

/* The polynomial pieces of entity 112 or 114, as a draft of 1 or 2 axes (iges_cubics.c). */
MUST_CHECK pf_status pf_iges_read_cubics(pf_draft *res, pf_iges_cursor *c);

/* The entity that a pointer names, or -1. */
slong pf_iges_entity_at(const pf_iges *iges, slong pointer);

/* Flags the curves that trims use in a surface's parameters (iges_parts.c). */
MUST_CHECK pf_status pf_iges_mark_parametric(pf_iges *iges);

/* For each entity that a matrix may move as a part of another, sets one more than that one's
   index. `parents` starts as zeros. */
MUST_CHECK pf_status pf_iges_find_parents(slong *parents, const pf_iges *iges);

#endif
