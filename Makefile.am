ACLOCAL_AMFLAGS = -I m4
AM_CPPFLAGS = -I$(srcdir)/include -I$(srcdir)/src -DPKGDATADIR='"$(pkgdatadir)"' \
	-DPKGLIBEXECDIR='"$(pkglibexecdir)"' $(PRELUDE)
AM_CFLAGS = -std=gnu11 -fvisibility=hidden -ffp-contract=off $(WARNINGS) $(WERROR) $(PIC)

include_HEADERS = include/polarform.h
pkginclude_HEADERS = \
	include/polarform/algebra.h \
	include/polarform/basis.h \
	include/polarform/bulk.h \
	include/polarform/calculus.h \
	include/polarform/construct.h \
	include/polarform/error.h \
	include/polarform/file.h \
	include/polarform/geometry.h \
	include/polarform/grade.h \
	include/polarform/interpolate.h \
	include/polarform/matrix.h \
	include/polarform/number.h \
	include/polarform/prove.h \
	include/polarform/session.h \
	include/polarform/settings.h \
	include/polarform/shape.h \
	include/polarform/simplex.h \
	include/polarform/spline.h
pkgconfig_DATA = polarform.pc

# The programs use the library's inside too, so all are linked from one set of objects, each of which
# is compiled once.
noinst_LTLIBRARIES = libcore.la
lib_LTLIBRARIES = libpolarform.la
libpolarform_la_SOURCES =
libpolarform_la_LIBADD = libcore.la
# current:revision:age. New functions raise current and age; see docs/contributing.md.
libpolarform_la_LDFLAGS = -version-info 2:0:2 -no-undefined

libcore_la_SOURCES =
libcore_la_LIBTOOLFLAGS = --tag=disable-static

noinst_LIBRARIES = libframe.a
bin_PROGRAMS = polarform
polarform_LDADD = libframe.a libcore.la $(EDIT_LIBS)

# Reading FLINT's headers takes GCC as long as compiling a file, so it is done once.
if PRECOMPILE
PIC = -fPIC -DPIC
PRELUDE = -include prelude.h
BUILT_SOURCES = prelude.h.gch
prelude.h.gch: m4/prelude.h config.h Makefile
	$(AM_V_at)cp $(srcdir)/m4/prelude.h prelude.h
	$(AM_V_GEN)$(COMPILE:prelude.h=/dev/null) -x c-header prelude.h -o $@
endif

EXTRA_DIST = m4/prelude.h README.md docs notebooks run scripts setup.cfg .clang-format .clang-tidy \
	package.json eslint.config.cjs tsconfig.json

# The layers, from the lowest up. Each includes only those before it.
include src/base/sources.am
include src/syntax/sources.am
include src/number/sources.am
include src/prove/sources.am
include src/spline/sources.am
include src/data/sources.am
include src/show/sources.am
include src/lang/sources.am
include src/cli/sources.am
include src/studio/sources.am
include tests/tests.am

verifydir = $(pkgdatadir)/verify
include verify/worksheets.am

include python/python.am

pandocdir = $(pkgdatadir)/pandoc
dist_pandoc_DATA = pandoc/sheet.html pandoc/sheet.lua pandoc/sheet.tex

examplesdir = $(pkgdatadir)/examples
dist_examples_DATA = examples/problem-set.md examples/scipy_runner.py

man1_MANS = polarform.1
CLEANFILES = $(EXTRA_PROGRAMS) polarform.1 prelude.h prelude.h.gch
polarform.1: polarform$(EXEEXT) $(srcdir)/scripts/manual-page
	$(AM_V_GEN)$(SHELL) $(srcdir)/scripts/manual-page ./polarform$(EXEEXT) >$@.new && mv $@.new $@

completiondir = $(datadir)/bash-completion/completions
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(completiondir)'
	$(INSTALL_DATA) $(srcdir)/scripts/completion.bash '$(DESTDIR)$(completiondir)/polarform'

uninstall-local:
	rm -f '$(DESTDIR)$(completiondir)/polarform'

# The command looks for these beside itself first, so that it works before it is installed.
all-local: $(PACKAGE_STAMP)
	@for data in verify pandoc; do test -e $$data || $(LN_S) $(srcdir)/$$data $$data; done
	@test -e jupyter || { rm -f jupyter && $(LN_S) $(srcdir)/python/jupyter jupyter; }

clean-local:
	rm -rf site-packages

distclean-local:
	for data in verify jupyter pandoc; do test ! -L $$data || rm $$data; done

# These share their names with targets, which EXTRA_DIST would have made.
dist-hook:
	cp -pR $(srcdir)/check $(srcdir)/bench $(distdir)
	chmod -R u+w $(distdir)/bench $(distdir)/tests $(distdir)/python
	(cd $(srcdir) && find tests -name '*.py' -o -name '*.pf' | tar -cf - -T -) | tar -xf - -C $(distdir)
	find $(distdir) -name __pycache__ -prune -exec rm -rf {} +

EXTRA_PROGRAMS = sweep_case
sweep_case_SOURCES = bench/sweep_case.c
sweep_case_LDADD = libcore.la

.PHONY: bench python-package sweep
sweep: sweep_case$(EXEEXT)
	$(PYTHON) -B $(srcdir)/bench/sweep.py ./sweep_case$(EXEEXT)

bench: polarform$(EXEEXT)
	$(PYTHON) -B $(srcdir)/bench/race.py ./polarform$(EXEEXT) all
