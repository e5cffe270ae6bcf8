# Installing, the source tarball and the Debian package.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share

PACKAGE = package
DIST = dualize-$(VERSION)
DIST_FILES = $(wildcard .ci .clang-format .clang-tidy .gitignore) CONTRIBUTING.md LICENSE Makefile README.md \
	docs dualize examples include package src tests theories
# Outside the loader's own folders, a program must be told where the library is.
comma := ,
RUN_PATH = $(if $(filter /usr,$(PREFIX)),, -Wl$(comma)-rpath$(comma)$${libdir})

# The lists of files are each used twice: with `put` to install, and with `take` to uninstall.
# $(call put,MODE,FILE,FOLDER,NAME)
put = install -d "$(DESTDIR)$(3)"; install -m $(1) $(2) "$(DESTDIR)$(3)/$(4)";
take = rm -f "$(DESTDIR)$(3)/$(4)";
# $(call each,VERB,FILES,FOLDER,PREFIX): the files keep their paths, without the prefix.
each = $(foreach file,$(2),$(call $(1),644,$(file),$(3)/$(dir $(file:$(4)%=%)),$(notdir $(file))))

programs = $(call $(1),755,$(BUILD)/dualize,$(BINDIR),dualize) \
	$(call $(1),644,$(BUILD)/libdualize.a,$(LIBDIR),libdualize.a) \
	$(call $(1),644,$(BUILD)/$(SONAME),$(LIBDIR),$(call shared_name,.$(VERSION))) \
	$(call each,$(1),$(wildcard include/dualize/*.h),$(INCLUDEDIR),include/)
theories = $(call each,$(1),$(wildcard theories/*.yaml theories/*.json theories/openmath/* \
	theories/coq/*.v theories/coq/_CoqProject),$(DATADIR)/dualize,theories/)
manuals = $(call $(1),644,$(BUILD)/dualize.1,$(DATADIR)/man/man1,dualize.1) \
	$(call $(1),644,$(PACKAGE)/completion.bash,$(DATADIR)/bash-completion/completions,dualize) \
	$(call $(1),644,$(PACKAGE)/completion.zsh,$(ZSHDIR),_dualize) \
	$(call each,$(1),$(wildcard CONTRIBUTING.md LICENSE README.md docs/*.* docs/*/*.* \
		examples/*.yaml examples/*/*.yaml examples/*/*.[ch] examples/*/*.md),$(DATADIR)/doc/dualize,)
ZSHDIR ?= $(DATADIR)/zsh/site-functions

.PHONY: install uninstall dist deb
all: $(BUILD)/dualize.1

$(BUILD)/dualize.1: $(PACKAGE)/man.sh $(BUILD)/dualize
	$(call announce,MAN)
	$(Q)sh $^ > $@

install: all ## install under PREFIX (/usr/local), staged in DESTDIR
	$(Q)set -e; $(call programs,put)
	$(Q)set -e; $(call theories,put)
	$(Q)set -e; $(call manuals,put)
	$(Q)ln -sf $(call shared_name,.$(VERSION)) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	$(Q)ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/$(call shared_name,)"
	$(Q)install -d "$(DESTDIR)$(LIBDIR)/pkgconfig"
	$(Q)umask 022; printf '%s\n' 'prefix=$(PREFIX)' \
		'libdir=$(subst $(PREFIX)/,$${prefix}/,$(LIBDIR))' \
		'includedir=$(subst $(PREFIX)/,$${prefix}/,$(INCLUDEDIR))' \
		'pkgdatadir=$(subst $(PREFIX)/,$${prefix}/,$(DATADIR))/dualize' '' \
		'Name: dualize' 'Description: Checks and dualizes proofs about state and exceptions' \
		'Version: $(VERSION)' 'Cflags: -I$${includedir}' 'Libs: -L$${libdir}$(RUN_PATH) -ldualize' \
		'Libs.private: $(strip $(LIBS))' > "$(DESTDIR)$(LIBDIR)/pkgconfig/dualize.pc"
	@echo "Installed under $(DESTDIR)$(PREFIX)"

uninstall: ## remove what `make install` put there
	$(Q)$(call programs,take)
	$(Q)$(call theories,take)
	$(Q)$(call manuals,take)
	$(Q)rm -f $(foreach name,$(SONAME) $(call shared_name,) pkgconfig/dualize.pc,\
		"$(DESTDIR)$(LIBDIR)/$(name)")
	$(Q)for own in "$(DESTDIR)$(INCLUDEDIR)/dualize" "$(DESTDIR)$(DATADIR)/dualize" \
		"$(DESTDIR)$(DATADIR)/doc/dualize"; do \
		[ ! -d "$$own" ] || find "$$own" -depth -type d -empty -delete; done

dist: ## make the source tarball, in build/
	@mkdir -p $(BUILD)
	$(Q)tar --create --gzip --file $(BUILD)/$(DIST).tar.gz --sort=name --owner=0 --group=0 \
		--numeric-owner --exclude=__pycache__ --transform 's,^,$(DIST)/,S' $(DIST_FILES)
	@echo $(BUILD)/$(DIST).tar.gz

deb: all ## make a Debian package, in build/
	$(Q)rm -rf $(BUILD)/deb
	$(Q)$(MAKE) install DESTDIR=$(BUILD)/deb/root PREFIX=/usr LIBDIR=/usr/lib/$$($(CC) -print-multiarch) \
		ZSHDIR=/usr/share/zsh/vendor-completions > /dev/null
	$(Q)sh $(PACKAGE)/deb.sh $(BUILD)/deb $(VERSION)
