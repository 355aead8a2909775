# `make` writes article.pdf, and `make check` builds it in build/ alone. Both fail on an undefined
# reference or an overfull box. On Debian they need texlive-latex-recommended and texlive-pictures.

# The date of the release, so that the same sources give the same bytes.
export SOURCE_DATE_EPOCH = 1798848000
export FORCE_SOURCE_DATE = 1

BUILD = build
LATEX = pdflatex -no-shell-escape -interaction=batchmode -halt-on-error -output-directory=$(BUILD)
RUN = $(LATEX) $(1) article.tex || { grep -A4 '^!' $(BUILD)/article.log; exit 1; }

.PHONY: all check clean

all: check
	cp $(BUILD)/article.pdf article.pdf

check:
	mkdir -p $(BUILD)
	rm -f $(BUILD)/article.*
	$(call RUN,-draftmode)
	cd $(BUILD) && BIBINPUTS="$(CURDIR)" bibtex -terse article
	for pass in 1 2 3 4; do $(call RUN); grep -q 'Rerun to' $(BUILD)/article.log || break; done
	! grep -E '^Overfull|Warning|Missing character' $(BUILD)/article.log $(BUILD)/article.blg

clean:
	rm -rf $(BUILD)
