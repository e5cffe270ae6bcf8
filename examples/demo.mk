.PHONY: demo
demo: $(BUILD)/dualize ## dualize a first proof, verify its certificate and have Coq check it
	@sh examples/demo.sh $< examples/first.yaml $(BUILD)/demo
