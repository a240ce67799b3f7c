/* Writing STEP in application protocol 214: one part, whose shape is a set of the splines. */
#include "data/files/writer.h"

/* What readers look for on their way to the geometry. #12 is the representation, and #13 its set.
 */
static const char product[] =
    "#1=APPLICATION_CONTEXT('core data for automotive mechanical design processes');\n"
    "#2=APPLICATION_PROTOCOL_DEFINITION('international standard',\n"
    "  'automotive_design',2000,#1);\n"
    "#3=PRODUCT_CONTEXT('',#1,'mechanical');\n"
    "#4=PRODUCT('splines','splines','',(#3));\n"
    "#5=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#4));\n"
    "#6=PRODUCT_DEFINITION_FORMATION('','',#4);\n"
    "#7=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');\n"
    "#8=PRODUCT_DEFINITION('design','',#6,#7);\n"
    "#9=PRODUCT_DEFINITION_SHAPE('','',#8);\n"
    "#10=SHAPE_DEFINITION_REPRESENTATION(#9,#12);\n"
    "#11=(GEOMETRIC_REPRESENTATION_CONTEXT(3)\n"
    "  GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#17))\n"
    "  GLOBAL_UNIT_ASSIGNED_CONTEXT((#14,#15,#16))REPRESENTATION_CONTEXT('',''));\n"
    "#14=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));\n"
    "#15=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));\n"
    "#16=(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT());\n"
    "#17=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.0E-7),#14,\n"
    "  'distance_accuracy_value','');\n";

enum {
    LAST_OF_PRODUCT = 17,
    WIDTH = 78
};

/* Adds a statement, broken after commas and brackets. Its strings must have none. */
static void add_statement(pf_text *out, const char *text)
{
    for (slong column = 0; *text;) {
        slong length = (slong)strcspn(text, ",)");
        length += (slong)strspn(text + length, ",)");
        if (column > 0 && column + length > WIDTH) {
            pf_text_add(out, "\n  ");
            column = 2;
        }
        pf_text_add_bytes(out, text, length);
        column += length;
        text += length;
    }
    pf_text_add(out, ";\n");
}

/* The weights, or else the numbers of the points from `first` on: a list for each axis. */
static void add_net(pf_text *out, const pf_rounded *f, const pf_vec_struct *weights, slong first)
{
    pf_text_add(out, f->axes == 2 ? "((" : "(");
    for (slong k = 0; k < f->points->rows; k++) {
        pf_text_add(out, k == 0 ? "" : f->axes == 2 && k % f->count[1] == 0 ? "),(" : ",");
        if (weights)
            pf_add_decimals(out, weights->entries + k, 1, "");
        else
            pf_text_printf(out, "#%ld", first + k);
    }
    pf_text_add(out, f->axes == 2 ? "))" : ")");
}

static pf_status add_common(pf_text *out, const pf_rounded *f, const pf_spline_t exact, slong first)
{
    for (slong axis = 0; axis < f->axes; axis++)
        pf_text_printf(out, "%ld,", f->degree[axis]);
    add_net(out, f, NULL, first);
    pf_text_add(out, ",.UNSPECIFIED.,");
    for (slong axis = 0; axis < f->axes; axis++) {
        bool closed = false;
        if (pf_is_closed_along(&closed, exact, axis))
            return PF_FAILED;
        pf_text_add(out, closed ? ".T.," : ".F.,");
    }
    pf_text_add(out, ".U."); /* whether it cuts itself is unknown */
    return PF_OK;
}

/* The multiplicities for each axis, and then the distinct knots for each. */
static void add_knots(pf_text *out, const pf_rounded *f)
{
    for (slong list = 0; list < 2 * f->axes; list++) {
        const pf_vec_struct *knots = f->knots[list % f->axes];
        for (slong i = 0, end = 0; i < knots->length; i = end) {
            while (end < knots->length && pf_same_knot(knots->entries + end, knots->entries + i))
                end++;
            pf_text_add_char(out, i == 0 ? '(' : ',');
            if (list < f->axes)
                pf_text_add_si(out, end - i);
            else
                pf_add_decimals(out, knots->entries + i, 1, "");
        }
        pf_text_add(out, "),");
    }
    pf_text_add(out, ".UNSPECIFIED.");
}

/* A rational spline is a complex instance, whose entities stand in alphabetical order. */
static pf_status add_spline(pf_text *out, const pf_rounded *f, const pf_spline_t exact, slong first)
{
    const char *kind = f->axes == 1 ? "CURVE" : "SURFACE";
    if (f->weighted)
        pf_text_printf(out, "(BOUNDED_%s()B_SPLINE_%s(", kind, kind);
    else
        pf_text_printf(out, "B_SPLINE_%s_WITH_KNOTS('',", kind);
    if (add_common(out, f, exact, first))
        return PF_FAILED;
    if (f->weighted)
        pf_text_printf(out, ")B_SPLINE_%s_WITH_KNOTS(", kind);
    else
        pf_text_add_char(out, ',');
    add_knots(out, f);
    if (f->weighted) {
        pf_text_printf(out, ")%sGEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_%s(",
                       f->axes == 1 ? "CURVE()" : "", kind);
        add_net(out, f, f->weights, 0);
        pf_text_printf(out, ")REPRESENTATION_ITEM('')%s", f->axes == 2 ? "SURFACE()" : "");
    }
    pf_text_add_char(out, ')');
    return PF_OK;
}

/* `last` is the number of the latest instance, and then that of the spline. */
static pf_status write_spline(pf_writer *writer, slong index, slong *last)
{
    LOCAL_ROUNDED(f);
    LOCAL_TEXT(text);
    if (pf_writer_round(&f, writer, index, 3, 3))
        return PF_FAILED;
    for (slong k = 0; k < f.points->rows; k++) {
        if (fmpq_sgn(pf_num_fmpq(f.weights->entries + k)) < 0)
            return pf_fail("STEP allows only positive weights; got %s",
                           pf_show(f.weights->entries + k));
        pf_text_printf(&text, "#%ld=CARTESIAN_POINT('',(", ++*last);
        pf_add_decimals(&text, pf_mat_row(f.points, k), 3, ",");
        pf_text_add(&text, "))");
        add_statement(&writer->out, text.data);
        pf_text_truncate(&text, 0);
    }
    pf_text_printf(&text, "#%ld=", ++*last);
    if (add_spline(&text, &f, pf_shape_spline(writer->shapes->entries + index),
                   *last - f.points->rows))
        return PF_FAILED;
    add_statement(&writer->out, text.data);
    return PF_OK;
}

static void write_header(pf_text *out, const char *path)
{
    pf_text_add(out, "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Splines'),'2;1');\nFILE_NAME('");
    for (const char *c = strrchr(path, '/') ? strrchr(path, '/') + 1 : path; *c; c++)
        pf_text_add_char(out, *c < ' ' || *c > '~' || *c == '\'' || *c == '\\' ? '_' : *c);
    pf_text_add(out, "','");
    pf_add_date(out, "%Y-%m-%dT%H:%M:%S");
    pf_text_printf(out, "',(''),(''),\n  'polarform %s','polarform','');\n", pf_version());
    pf_text_add(out, "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\n");
}

pf_status pf_write_step(pf_writer *writer)
{
    LOCAL_TEXT(members);
    LOCAL_TEXT(set);
    slong last = LAST_OF_PRODUCT;
    bool wire = true;
    write_header(&writer->out, writer->name);
    pf_text_printf(&writer->out, "DATA;\n%s", product);
    for (slong i = 0; i < writer->shapes->length; i++) {
        if (write_spline(writer, i, &last))
            return PF_FAILED;
        pf_text_printf(&members, "%s#%ld", i > 0 ? "," : "", last);
        wire &= pf_shape_spline(writer->shapes->entries + i)->axes == 1;
    }
    pf_text_printf(&writer->out,
                   "#12=GEOMETRICALLY_BOUNDED_%s_SHAPE_REPRESENTATION('',(#13),#11);\n",
                   wire ? "WIREFRAME" : "SURFACE");
    pf_text_printf(&set, "#13=GEOMETRIC_%sSET('',(%s))", wire ? "CURVE_" : "", members.data);
    add_statement(&writer->out, set.data);
    pf_text_add(&writer->out, "ENDSEC;\nEND-ISO-10303-21;\n");
    return PF_OK;
}
