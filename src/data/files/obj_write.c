/* Writing Wavefront OBJ. Lines are never continued, since many readers cannot join them. */
#include "data/files/writer.h"

static void write_vertices(pf_text *out, const pf_rounded *f)
{
    for (slong k = 0; k < f->points->rows; k++) {
        slong row = pf_row_u_first(f, k);
        pf_text_add(out, "v ");
        pf_add_decimals(out, pf_mat_row(f->points, row), 3, " ");
        if (f->weighted) {
            pf_text_add_char(out, ' ');
            pf_add_decimals(out, f->weights->entries + row, 1, "");
        }
        pf_text_add_char(out, '\n');
    }
}

static void write_element(pf_text *out, const pf_rounded *f, slong first_vertex)
{
    pf_text_printf(out, "cstype %sbspline\ndeg", f->weighted ? "rat " : "");
    for (slong axis = 0; axis < f->axes; axis++)
        pf_text_printf(out, " %ld", f->degree[axis]);
    pf_text_add(out, f->axes == 1 ? "\ncurv" : "\nsurf");
    for (slong i = 0; i < 2 * f->axes; i++) {
        pf_text_add_char(out, ' ');
        pf_add_decimals(out, pf_rounded_end(f, i / 2, i % 2), 1, "");
    }
    for (slong k = 0; k < f->points->rows; k++)
        pf_text_printf(out, " %ld", first_vertex + k);
    for (slong axis = 0; axis < f->axes; axis++) {
        pf_text_printf(out, "\nparm %c ", "uv"[axis]);
        pf_add_decimals(out, f->knots[axis]->entries, f->knots[axis]->length, " ");
    }
    pf_text_add(out, "\nend\n");
}

pf_status pf_write_obj(pf_writer *writer)
{
    slong next_vertex = 1;
    pf_text_add(&writer->out, "# Written by polarform\n");
    for (slong i = 0; i < writer->shapes->length; i++) {
        LOCAL_ROUNDED(f);
        if (pf_writer_round(&f, writer, i, 3, 3))
            return PF_FAILED;
        write_vertices(&writer->out, &f);
        write_element(&writer->out, &f, next_vertex);
        next_vertex += f.points->rows;
    }
    return PF_OK;
}
