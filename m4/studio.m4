dnl PF_STUDIO: the conditional STUDIO, with flags that reach that program alone.
AC_DEFUN([PF_STUDIO], [
  AC_ARG_WITH([studio],
    [AS_HELP_STRING([--without-studio], [leave out the studio, the application for browsers])],
    [], [with_studio=check])
  studio_packages="libmicrohttpd-dev libsqlite3-dev libsodium-dev libjson-c-dev"
  studio_needs="libmicrohttpd 0.9.71, SQLite 3.35 and libsodium 1.0.15, or later, and json-c"
  have_studio=no
  AS_IF([test "$with_studio" != no], [
    PKG_CHECK_MODULES([STUDIO], [libmicrohttpd >= 0.9.71 sqlite3 >= 3.35 libsodium >= 1.0.15 json-c],
      [have_studio=yes], [
      AS_IF([test "$with_studio" = yes],
        [AC_MSG_ERROR([the studio needs $studio_needs (Debian: $studio_packages)])])
      AC_MSG_WARN([the studio is left out: it needs $studio_needs (Debian: $studio_packages)])
    ])
  ], [AC_MSG_NOTICE([the studio is left out, as asked])])
  AS_IF([test $have_studio = yes], [AC_DEFINE([HAVE_STUDIO], [1], [Whether the studio is built.])])
  AC_DEFINE_UNQUOTED([STUDIO_PACKAGES], ["$studio_packages"], [What the studio needs on Debian.])
  AM_CONDITIONAL([STUDIO], [test $have_studio = yes])
])
