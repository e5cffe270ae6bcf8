# The schemas belong to the OpenMath Society, and are not part of this project.
.PHONY: openmath-schemas
test: openmath-schemas
openmath-schemas:
	$(if $(OPENMATH_SCHEMAS)$(ONLY),@:,@echo "note: OpenMath files are checked to be well-formed only; to validate" \
		"them, set OPENMATH_SCHEMAS to a folder with openmath2.rng and omcd2.rng")
