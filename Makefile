# PyQGIS belongs to the distribution's Python, which need not be the first on PATH.
QGIS_PYTHON ?= /usr/bin/python3
DISTRIBUTION := $(shell . /etc/os-release 2>/dev/null; echo $${VERSION_CODENAME:-local})
VENV ?= .build/venv-$(DISTRIBUTION)
BIN := $(VENV)/bin
SOURCE := __init__.py plugin.py core processing_provider ui
export QT_QPA_PLATFORM ?= offscreen

.PHONY: demo test compare bench lint format zip translations reference pictures model system

demo: system  ## Run the sample town's study through qgis_process, in a profile of its own
	$(QGIS_PYTHON) scripts/demo.py

test: lint  ## Run the linters and all tests; pass more to pytest with ARGS="..."
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile \
		--max-worker-restart 0 $(ARGS)

compare: $(VENV)/ready  ## List how results differ from the release's; choose with ARGS="outage"
	$(BIN)/python scripts/compare.py $(ARGS)

bench: $(VENV)/peers  ## Measure speed and memory against peers; choose some with ARGS="..."
	PYTHONPATH=scripts:tests $(BIN)/python benchmarks/run.py $(ARGS)

lint: $(VENV)/ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	@# mypy needs the package under its own name, whatever the checkout is called.
	rm -rf .build/src && mkdir -p .build/src/gridrisk
	ln -s $(addprefix ../../../,$(SOURCE)) .build/src/gridrisk/
	MYPYPATH=.build/src PYTHONPATH=$(VENV)/types $(BIN)/mypy -p gridrisk
	$(BIN)/bandit -q -r $(SOURCE)

format: $(VENV)/ready
	$(BIN)/ruff check -q --fix --exit-zero .
	$(BIN)/ruff format .

zip:  ## Write the plugin to dist/
	python3 scripts/make_zip.py

translations:  ## Update i18n/*.ts from the source, and compile it; needs qttools5-dev-tools
	python3 scripts/translations.py

reference: system  ## Write docs/algorithms.md from the algorithms
	$(QGIS_PYTHON) scripts/reference.py

pictures: $(VENV)/ready  ## Write docs/images from the product; choose with ARGS="figures"
	PYTHONPATH=scripts:tests $(BIN)/python scripts/make_pictures.py $(ARGS)

model: system  ## Write the shipped Processing model under resources/
	$(QGIS_PYTHON) scripts/make_model.py

system:
	@sh scripts/install_system.sh

$(VENV)/ready: requirements-dev.txt | system
	$(QGIS_PYTHON) -m venv --clear --system-site-packages $(VENV)
	@# The system's pyproj looks for its data under the environment's own prefix.
	test ! -d /usr/share/proj || { mkdir -p $(VENV)/share && ln -s /usr/share/proj $(VENV)/share/; }
	$(BIN)/python -m pip list --format=freeze | grep -iE '^(numpy|scipy|pyproj|matplotlib|gdal|pyqt5)==' > $(VENV)/held.txt
	$(BIN)/python -m pip install -q -c $(VENV)/held.txt -r requirements-dev.txt
	@# numpy's types differ by version: check against one, whichever QGIS has.
	$(BIN)/python -m pip install -q --no-deps --target $(VENV)/types numpy==2.4.1
	touch $@

# Apart from the environment, so that the tests do not run with numba, which users do not have.
$(VENV)/peers: benchmarks/requirements.txt $(VENV)/ready
	$(BIN)/python -m pip install -q --no-deps --upgrade --target $@ -r $<
	touch $@
