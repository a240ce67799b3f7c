/* The representations of a STEP file, which say in what space and unit a spline lies. */
#include "data/files/step.h"

/* The name, items and context of a representation, or NULL for any other instance. */
static const char *representation(const pf_step_instance *instance)
{
    static const char ending[] = "REPRESENTATION(";
    const char *text = instance->text;
    size_t length = strcspn(text, "(") + 1;
    const char *list = NULL;
    if (*text == '(')
        list = pf_step_part(instance, "REPRESENTATION");
    else if (length >= strlen(ending) &&
             strncmp(text + length - strlen(ending), ending, strlen(ending)) == 0)
        list = text + length - 1;
    return pf_step_item(list, 2) && *pf_step_item(list, 1) == '(' ? list : NULL;
}

/* Gives a representation all that its items lead to, short of other representations. */
static void claim(pf_step *step, pf_step_instance *owner, const pf_step_instance **waiting)
{
    slong count = 0;
    for (waiting[count++] = owner; count > 0;) {
        const pf_step_instance *from = waiting[--count];
        for (const char *at = strchr(from->text, '#'); at; at = strchr(at + 1, '#')) {
            pf_step_instance *to = pf_step_find(step, at);
            if (!to)
                pf_reader_note(step->reader, from->line,
                               "an instance that this one refers to is not in the file");
            if (to && !to->owner) {
                to->owner = owner;
                to->parametric = owner->parametric;
                waiting[count++] = to;
            }
        }
    }
}

/* Colours and annotations refer to shapes too, so the representations of shapes choose first. */
void pf_step_find_owners(pf_step *step)
{
    LOCAL_ARRAY(const pf_step_instance *, waiting, step->count);
    for (slong i = 0; i < step->count; i++)
        if (representation(step->instances + i)) {
            pf_step_instance *at = step->instances + i;
            at->owner = at;
            at->parametric = pf_step_part(at, "DEFINITIONAL_REPRESENTATION") != NULL;
        }
    for (int round = 0; round < 2; round++)
        for (slong i = 0; i < step->count; i++) {
            pf_step_instance *at = step->instances + i;
            if (at->owner == at && round == !strstr(at->text, "SHAPE_REPRESENTATION("))
                claim(step, at, waiting);
        }
}

/* Adds a name such as 'INCH' or .MILLI., in small letters. */
static void add_word(pf_text *out, const char *value)
{
    if (value && (*value == '\'' || *value == '.'))
        for (value++; !strchr("'.,)", *value); value++)
            pf_text_add_char(out, *value == '_' ? ' ' : (char)(*value | 0x20));
}

/* The unit of length that a context assigns, or NULL. */
static const pf_step_instance *find_unit(const pf_step *step, const pf_step_instance *context)
{
    const char *list = pf_step_part(context, "GLOBAL_UNIT_ASSIGNED_CONTEXT");
    list = pf_step_item(list, list && *context->text != '(' ? 2 : 0);
    for (const char *value = pf_step_first(list); value; value = pf_step_next(value))
        if (pf_step_part(pf_step_find(step, value), "LENGTH_UNIT"))
            return pf_step_find(step, value);
    return NULL;
}

static void name_unit(pf_text *res, const pf_step_instance *unit)
{
    const char *si = pf_step_part(unit, "SI_UNIT");
    add_word(res, pf_step_item(si, 0));
    add_word(res, pf_step_item(si, 1));
    add_word(res, pf_step_first(pf_step_part(unit, "CONVERSION_BASED_UNIT")));
    add_word(res, pf_step_first(pf_step_part(unit, "CONTEXT_DEPENDENT_UNIT")));
    if (strcmp(pf_text_str(res), "mm") == 0 || strncmp(pf_text_str(res), "millimet", 8) == 0) {
        pf_text_truncate(res, 0);
        pf_text_add(res, "millimetre");
    }
}

/* A spline that no representation holds is taken to have the first unit that is assigned. */
void pf_step_note_units(pf_step *step)
{
    LOCAL_TEXT(told);
    LOCAL_ARRAY(bool, seen, step->count);
    const pf_step_instance *first = NULL;
    for (slong i = 0; i < step->count && !first; i++)
        first = find_unit(step, step->instances + i);
    for (slong i = 0; i < step->count; i++) {
        LOCAL_TEXT(name);
        const pf_step_instance *owner = step->instances[i].owner;
        if (!step->instances[i].shape || (owner && seen[owner - step->instances]))
            continue;
        const pf_step_instance *unit = first;
        if (owner) {
            seen[owner - step->instances] = true;
            unit = find_unit(step, pf_step_find(step, pf_step_item(representation(owner), 2)));
        }
        if (!unit)
            continue;
        name_unit(&name, unit);
        if (told.data && strcmp(told.data, pf_text_str(&name)) == 0)
            continue;
        if (told.data)
            pf_reader_note(step->reader, step->instances[i].line,
                           "the unit of length changes from one spline to the next");
        if (strcmp(pf_text_str(&name), "millimetre") != 0)
            pf_reader_note(step->reader, unit->line,
                           "lengths are in the unit `%s`, and were not converted",
                           pf_excerpt(pf_text_str(&name)));
        pf_text_clear(&told);
        pf_text_add(&told, pf_text_str(&name));
    }
}
