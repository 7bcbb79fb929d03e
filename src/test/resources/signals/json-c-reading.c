// json-c's leniency, errors, conversions and loops. Build with -ljson-c.
// expect: output
#include <json-c/json.h>
#include <stdio.h>
#include <string.h>
static const char *texts[] = {
    "{'a': [1, 2,], /* c */ \"b\": {}, // d\n 'a': [[], null], }", "[TRUE, False, NULL, nan, -infinity]",
    "12 rest", "-007", "1.50", "2e", "-1e400", "3000000000", "99999999999999999999999", "-2.9", "true", "null",
    "\" 42x\"", "\"1.5\"", "\"\"", "'a/\\n\\u0001\\u00e9\\ud83d\\ude00\\ud83dx\\u0000z'", "", "[1", "[1 2]", "[1x]",
    "{a:1}", "{'a' 1}", "{'a':1 'b':2}", "[,]", "'\\q'", "/x", "nul!", "tru!", "[-]", "[1.]", "[.5]", "1 /* end",
    "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]",
    "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]"};
int main(void) {
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        enum json_tokener_error error;
        struct json_object *o = json_tokener_parse_verbose(texts[i], &error);
        enum json_type type = json_object_get_type(o);
        printf("%zu %s: %s %s %d %d %ld %lu %g %d\n", i, json_tokener_error_desc(error), json_type_to_name(type),
               json_object_to_json_string(o), json_object_get_boolean(o), json_object_get_int(o), json_object_get_int64(o),
               json_object_get_uint64(o), json_object_get_double(o), json_object_get_string_len(o));
        json_object_put(o);
    }
    json_object *root = json_tokener_parse("{'x': [1, {}, []], 'y': null, 'z': 'a/b'}");
    for (int flags = 0; flags < 28; flags += 3) puts(json_object_to_json_string_ext(root, flags));
    json_object_object_foreach(root, key, value) printf("%s %d\n", key, json_object_is_type(value, json_type_array));
    json_object_iter each;
    json_object_object_foreachC(root, each) printf("%s %d\n", each.key, !each.val);
    struct json_object_iterator at = json_object_iter_begin(root), end = json_object_iter_end(root);
    for (; !json_object_iter_equal(&at, &end); json_object_iter_next(&at))
        printf("%s %s\n", json_object_iter_peek_name(&at), json_object_to_json_string(json_object_iter_peek_value(&at)));
    json_object *kept = json_object_get(json_object_object_get(root, "z"));
    printf("%d %d\n", json_object_object_length(root), json_object_object_get_ex(root, "y", NULL));
    printf("%d\n", json_object_put(root));
    puts(json_object_get_string(kept));
    json_tokener *tokener = json_tokener_new();
    const char *pieces[] = {"{\"a\": 1", "2, \"b", "\": tr", "ue}  x", "[1,]"};
    for (int i = 0; i < 5; i++) {
        json_tokener_set_flags(tokener, i == 4 ? JSON_TOKENER_STRICT : 0);
        json_object *o = json_tokener_parse_ex(tokener, pieces[i], strlen(pieces[i]));
        printf("%s %d %zu\n", json_object_to_json_string(o), json_tokener_get_error(tokener), json_tokener_get_parse_end(tokener));
    }
    json_tokener_free(tokener);
    json_object_from_file("missing.json");
    printf("%s", json_util_get_last_err());
}
