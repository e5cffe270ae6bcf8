// Usage: yaml_events FILE
// The baseline for reading YAML: libyaml's events, and nothing done with them.
#include <stdbool.h>
#include <yaml.h>

int main(int count, char **words) {
    FILE *file = count == 2 ? fopen(words[1], "rb") : NULL;
    yaml_parser_t parser;
    if (file == NULL || !yaml_parser_initialize(&parser))
        return 2;
    yaml_parser_set_input_file(&parser, file);
    bool is_at_end = false;
    for (yaml_event_t event; !is_at_end && yaml_parser_parse(&parser, &event);) {
        is_at_end = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    fclose(file);
    return is_at_end ? 0 : 1;
}
