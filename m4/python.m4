dnl PF_PYTHON_PACKAGE: the conditional PYTHON_PACKAGE, and the flags of its extension.
AC_DEFUN([PF_PYTHON_PACKAGE], [
  AC_ARG_WITH([python], [AS_HELP_STRING([--without-python], [leave out the Python package])],
    [], [with_python=check])
  AC_MSG_CHECKING([for the headers of Python 3.11 or later])
  PYTHON_HEADERS=
  AS_IF([test "$with_python" != no], [PYTHON_HEADERS=`"$PYTHON" -c 'import sys, sysconfig
if sys.hexversion >= 0x030B0000: print(sysconfig.get_path("include"))' 2>/dev/null`])
  AS_IF([test -f "$PYTHON_HEADERS/Python.h"], [AC_MSG_RESULT([$PYTHON_HEADERS])], [
    PYTHON_HEADERS=
    AC_MSG_RESULT([no])
    AS_IF([test "$with_python" = yes],
      [AC_MSG_ERROR([the Python package needs Python 3.11 and its headers (Debian: python3-dev)])])
  ])
  dnl The extension keeps its copy of the library to itself.
  AS_CASE([$host_os],
    [darwin*], [PYTHON_LDFLAGS='-bundle -undefined dynamic_lookup'],
    [PYTHON_LDFLAGS='-shared -Wl,--exclude-libs,ALL'])
  AC_SUBST([PYTHON_HEADERS])
  AC_SUBST([PYTHON_LDFLAGS])
  AM_CONDITIONAL([PYTHON_PACKAGE], [test -n "$PYTHON_HEADERS"])
])
