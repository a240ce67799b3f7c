AC_INIT([polarform], [0.1.0])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_SRCDIR([include/polarform.h])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects serial-tests -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
: ${AR_FLAGS=cr}
AC_SUBST([ARFLAGS], [cr])
AM_PROG_AR
AC_CHECK_SIZEOF([long])
test "$ac_cv_sizeof_long" = 8 || AC_MSG_ERROR([polarform needs a 64-bit system])
AC_PROG_LN_S
LT_INIT([pic-only])
dnl Only the studio needs pkg-config, and newer macros would stop without it.
PKG_PROG_PKG_CONFIG([], [:])
PKG_INSTALLDIR

dnl PF_NEED(function, libraries, header, what to install)
AC_DEFUN([PF_NEED], [
  AC_SEARCH_LIBS([$1], [$2], [], [AC_MSG_ERROR([a library is missing: install $4])])
  m4_ifval([$3], [AC_CHECK_HEADER([$3], [], [AC_MSG_ERROR([$3 is missing: install $4])])])
])

dnl FLINT 2.9 has no .pc file, and that of 3.0 lacks -lflint, so link tests decide. FLINT 3
dnl contains Arb and Calcium, and the last searches then add nothing.
PF_NEED([fma], [m], [math.h], [the C library's headers])
PF_NEED([pthread_create], [pthread], [pthread.h], [the C library's headers])
dnl GNU libiconv's header renames its functions, so this test must include it.
AC_DEFUN([PF_LINK_ICONV], [AC_LINK_IFELSE(
  [AC_LANG_PROGRAM([[#include <iconv.h>]], [[return iconv_close(iconv_open("", ""));]])], [$1], [$2])])
AC_MSG_CHECKING([for library containing iconv_open])
PF_LINK_ICONV([AC_MSG_RESULT([none required])], [
  LIBS="-liconv $LIBS"
  PF_LINK_ICONV([AC_MSG_RESULT([-liconv])], [AC_MSG_ERROR([a library is missing: install libiconv])])
])
PF_NEED([__gmpz_init], [gmp], [gmp.h], [GMP (Debian: libgmp-dev)])
PF_NEED([mpfr_init2], [mpfr], [mpfr.h], [MPFR (Debian: libmpfr-dev)])
PF_NEED([fmpz_mpoly_factor], [flint], [flint/flint.h], [FLINT 2.9 or later (Debian: libflint-dev)])
PF_NEED([arb_const_pi], [flint-arb arb], [], [Arb (Debian 12: libflint-arb-dev)])
PF_NEED([fmpz_mpoly_q_init], [calcium], [], [Calcium (Debian 12: libcalcium-dev)])
AC_CHECK_FUNCS([pthread_getattr_np pthread_get_stackaddr_np sched_getaffinity])

AC_ARG_WITH([libedit], [AS_HELP_STRING([--without-libedit], [a prompt without line editing])])
AS_IF([test "$with_libedit" != no],
  [AC_CHECK_LIB([edit], [el_init], [AC_CHECK_HEADER([histedit.h], [EDIT_LIBS=-ledit])])])
AS_IF([test -n "$EDIT_LIBS"], [AC_DEFINE([HAVE_LIBEDIT], [1], [Define for line editing.])])
AC_SUBST([EDIT_LIBS])

AC_ARG_WITH([expat], [AS_HELP_STRING([--without-expat], [do not read SVG])])
AS_IF([test "$with_expat" != no],
  [AC_CHECK_HEADER([expat.h], [AC_SEARCH_LIBS([XML_ParserCreate], [expat], [have_expat=yes])])])
AS_IF([test "$have_expat" = yes], [AC_DEFINE([HAVE_EXPAT], [1], [Define to read SVG.])])

dnl GCC misjudges the size of FLINT's one-element array types, so two of its warnings are off.
for flag in -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
    -Wno-stringop-overflow -Wno-stringop-overread; do
  AC_MSG_CHECKING([whether $CC knows $flag])
  saved_CFLAGS=$CFLAGS
  CFLAGS="$CFLAGS -Werror `echo $flag | sed s/-Wno-/-W/`"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[extern int known;]])],
    [WARNINGS="$WARNINGS $flag"; AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])])
  CFLAGS=$saved_CFLAGS
done
AC_SUBST([WARNINGS])

AC_ARG_ENABLE([precompile],
  [AS_HELP_STRING([--disable-precompile], [read FLINT's headers anew for each file, as ccache likes])])
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#if !defined(__GNUC__) || defined(__clang__)
#error only GCC ignores a precompiled header that does not fit
#endif
extern int known;]])], [], [enable_precompile=no])
AM_CONDITIONAL([PRECOMPILE], [test "$enable_precompile" != no])

PF_STUDIO

AC_ARG_VAR([PYTHON], [the Python that runs the tests, and whose headers the package is built with])
AC_PATH_PROG([PYTHON], [python3], [python3], [/usr/bin$PATH_SEPARATOR$PATH])
PF_PYTHON_PACKAGE

AC_CONFIG_FILES([Makefile polarform.pc])
AC_OUTPUT

test -n "$EDIT_LIBS" ||
  AC_MSG_WARN([left out: history and completion at the prompt (Debian: libedit-dev)])
test "$have_expat" = yes || AC_MSG_WARN([left out: reading SVG (Debian: libexpat1-dev)])
