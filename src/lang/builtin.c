/* The table of built-ins, from which names, help and the reference page all come. */
#include "lang/builtin.h"

const pf_builtin_group pf_builtin_groups[] = {
    {"Numbers", pf_number_builtins},
    {"Lists", pf_list_builtins},
    {"Vectors and matrices", pf_matrix_builtins},
    {"Formulas", pf_formula_builtins},
    {"Algebra", pf_algebra_builtins},
    {"Bernstein form and simplices", pf_simplex_builtins},
    {"Making curves and surfaces", pf_making_builtins},
    {"Parts and values of splines", pf_reading_builtins},
    {"Changing splines", pf_changing_builtins},
    {"Bases and subdivision", pf_basis_builtins},
    {"Files", pf_file_builtins},
    {"Worked steps", pf_step_builtins},
    {"Curves from data", pf_data_builtins},
    {"Constructions", pf_construction_builtins},
    {"Roots and intersections", pf_root_builtins},
    {"Pictures", pf_picture_builtins},
    {"Variants", pf_random_builtins},
    {NULL, NULL},
};

const pf_builtin *pf_next_builtin(const pf_builtin *builtin)
{
    if (builtin && builtin[1].name)
        return builtin + 1;
    const pf_builtin *previous = NULL;
    for (const pf_builtin_group *group = pf_builtin_groups; group->title; group++)
        for (const pf_builtin *member = group->builtins; member->name; previous = member++)
            if (previous == builtin)
                return member;
    return NULL;
}

const pf_builtin *pf_find_builtin(const char *name)
{
    const pf_builtin *builtin = pf_next_builtin(NULL);
    while (builtin && strcmp(builtin->name, name) != 0)
        builtin = pf_next_builtin(builtin);
    return builtin;
}

static pf_status add_row(pf_value *table, const pf_builtin *b, const char *title)
{
    LOCAL_VALUE(row);
    LOCAL_VALUE(text);
    const char *const texts[] = {b->name, b->parameters, b->help, b->example, b->result, title};
    pf_value_make_list(&row, COUNT_OF(texts));
    for (slong i = 0; i < COUNT_OF(texts); i++) {
        pf_value_set_text(&text, texts[i] ? texts[i] : "");
        if (pf_list_take(&row, &text))
            return PF_FAILED;
    }
    return pf_list_take(table, &row);
}

pf_status pf_describe_builtins(pf_value **res)
{
    LOCAL_VALUE(table);
    pf_value_make_list(&table, 0);
    for (const pf_builtin_group *group = pf_builtin_groups; group->title; group++)
        for (const pf_builtin *builtin = group->builtins; builtin->name; builtin++)
            if (add_row(&table, builtin, group->title))
                return PF_FAILED;
    *res = pf_value_copy(&table);
    return PF_OK;
}
