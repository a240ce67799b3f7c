/* Notes on what a STEP file holds besides splines: other geometry, trims and assemblies. */
#include "data/files/step.h"

/* The origin and the two directions of a placement, end to end. False if it is something else. */
static bool read_frame(pf_vec_t res, pf_step *step, const char *value)
{
    static const char *const kinds[] = {"CARTESIAN_POINT", "DIRECTION", "DIRECTION"};
    static const char *const defaults[] = {"(0,0,0))", "(0,0,1))", "(1,0,0))"};
    const char *frame = pf_step_part(pf_step_find(step, value), "AXIS2_PLACEMENT_3D");
    for (slong i = 0; i < 3; i++) {
        const char *item = pf_step_item(frame, i + 1);
        const char *list = item && *item == '$'
                               ? defaults[i]
                               : pf_step_item(pf_step_part(pf_step_find(step, item), kinds[i]), 1);
        if (!list || pf_step_add_reals(res, step, list))
            return false;
    }
    return res->length == 9;
}

static bool is_same_frame(pf_step *step, const char *from, const char *to)
{
    LOCAL_VEC(a);
    LOCAL_VEC(b);
    bool same = false;
    return read_frame(a, step, from) && read_frame(b, step, to) &&
           !pf_row_equal(&same, a->entries, b->entries, a->length) && same;
}

/* An assembly places a part by a relation between representations, or by a mapped item. Either
   takes one frame to another. */
static bool moves_a_part(pf_step *step, const pf_step_instance *instance)
{
    bool complex = *instance->text == '(';
    const char *list = pf_step_part(instance, "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION");
    if (list) {
        const pf_step_instance *motion = pf_step_find(step, pf_step_item(list, complex ? 0 : 4));
        list = pf_step_part(motion, "ITEM_DEFINED_TRANSFORMATION");
        return !is_same_frame(step, pf_step_item(list, 2), pf_step_item(list, 3));
    }
    list = pf_step_part(instance, "MAPPED_ITEM");
    const pf_step_instance *map = pf_step_find(step, pf_step_item(list, !complex));
    return list && !is_same_frame(step, pf_step_first(pf_step_part(map, "REPRESENTATION_MAP")),
                                  pf_step_item(list, 1 + !complex));
}

/* Whether one end of a trimmed curve has that parameter. */
static bool ends_at(pf_step *step, const char *list, const pf_num_t parameter)
{
    static const char label[] = "PARAMETER_VALUE(";
    LOCAL_VEC(given);
    for (const char *value = pf_step_first(list); value; value = pf_step_next(value))
        if (strncmp(value, label, strlen(label)) == 0)
            return !pf_step_add_real(given, step, value + strlen(label)) &&
                   pf_same_knot(given->entries, parameter);
    return false;
}

/* Programs wrap even a whole curve in a trim. */
static bool trims_nothing(pf_step *step, const char *list)
{
    LOCAL_NUM(low);
    LOCAL_NUM(high);
    const pf_step_instance *curve = pf_step_find(step, pf_step_item(list, 1));
    const char *sense = pf_step_item(list, 4);
    if (!curve || !curve->shape || !sense)
        return false;
    pf_spline_domain(low, high, step->reader->shapes->entries[curve->shape - 1].as.spline, 0);
    return strncmp(sense, ".T.", 3) == 0 && ends_at(step, pf_step_item(list, 2), low) &&
           ends_at(step, pf_step_item(list, 3), high);
}

/* What to say after an entity's name, or NULL if it is no geometry of its own. */
static const char *explain(const char *name)
{
    static const struct {
        const char *names;
        const char *words;
    } kinds[] = {
        {"TRIMMED_CURVE EDGE_CURVE",
         "; a spline that it trims is read whole, in its own direction"},
        {"ADVANCED_FACE FACE_SURFACE RECTANGULAR_TRIMMED_SURFACE CURVE_BOUNDED_SURFACE",
         "; a spline that it trims is read whole"},
        {"COMPOSITE_CURVE RECTANGULAR_COMPOSITE_SURFACE", "; its splines are read one by one"},
        {"OFFSET_CURVE_2D OFFSET_CURVE_3D OFFSET_SURFACE CURVE_REPLICA SURFACE_REPLICA "
         "SOLID_REPLICA SURFACE_OF_LINEAR_EXTRUSION SURFACE_OF_REVOLUTION",
         "; a spline that it is made from is read"},
        {"DOCUMENT_FILE", ", a reference to another file"},
        {"LINE CIRCLE ELLIPSE PARABOLA HYPERBOLA POLYLINE CLOTHOID CIRCULAR_INVOLUTE PLANE "
         "POLY_LOOP COORDINATES_LIST",
         ""},
        {"SURFACE_CURVE SEAM_CURVE INTERSECTION_CURVE BOUNDED_CURVE BOUNDED_SURFACE "
         "BOUNDED_SURFACE_CURVE ORIENTED_SURFACE ELEMENTARY_SURFACE",
         NULL},
    };
    for (slong i = 0; i < COUNT_OF(kinds); i++)
        if (pf_has_word(kinds[i].names, name))
            return kinds[i].words;
    const char *ending = strrchr(name, '_');
    bool is_geometry = ending && pf_has_word("_CURVE _SURFACE _VOLUME", ending);
    return is_geometry || strstr(name, "_SPLINE_") ? "" : NULL;
}

void pf_step_note_skipped(pf_step *step, const pf_step_instance *instance)
{
    const char *trim = pf_step_part(instance, "TRIMMED_CURVE");
    if (pf_step_part(instance, "CARTESIAN_POINT") || (trim && trims_nothing(step, trim)))
        return;
    if (moves_a_part(step, instance))
        pf_reader_note(step->reader, instance->line,
                       "an assembly moves a part, whose splines are read once, in the part's own "
                       "coordinates");
    for (const char *part = pf_step_first_part(instance); part; part = pf_step_next_part(part)) {
        char *name SCOPED(pf_free_scoped) = pf_strndup(part, strcspn(part, "("));
        const char *words = explain(name);
        if (words)
            pf_reader_note(step->reader, instance->line, "skipped %s%s", pf_excerpt(name), words);
    }
}
