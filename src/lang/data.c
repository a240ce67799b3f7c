/* The value of a long list of plain numbers, straight from its text. The parser has checked its
   form. */
#include "syntax/data.h"
#include "lang/session.h"

typedef struct {
    pf_session *session;
    const pf_node *node;
    const char *at;
} reader;

static pf_status blame_from(const reader *r, const char *start)
{
    return pf_blame_at(r->session, r->node->offset + (start - r->node->text), r->at - start);
}

static pf_status read_number(pf_num_t res, reader *r)
{
    const char *start = r->at;
    r->at = pf_skip_number(start);
    return pf_num_set_literal(res, start, r->at - start) && blame_from(r, start);
}

static pf_status read_fraction(pf_num_t res, reader *r)
{
    bool negative = *r->at == '-';
    r->at += negative;
    if (read_number(res, r))
        return PF_FAILED;
    if (negative)
        pf_num_neg(res, res);
    const char *slash = pf_data_skip(r->at);
    if (*slash != '/')
        return PF_OK;
    LOCAL_NUM(bottom);
    r->at = pf_data_skip(slash + 1);
    return read_number(bottom, r) || (pf_num_div(res, res, bottom) && blame_from(r, slash));
}

/* A list most often has the length of the one before it. */
static pf_status read_list(pf_value *res, reader *r, slong likely_length)
{
    LOCAL_VALUE(item);
    int closer = pf_data_closer(r->at);
    pf_value_make_list(res, likely_length);
    likely_length = 0;
    for (r->at = pf_data_skip(r->at + 1); *r->at != closer;) {
        if (pf_data_closer(r->at) ? read_list(&item, r, likely_length)
                                  : read_fraction(pf_value_make_number(&item), r))
            return PF_FAILED;
        likely_length = item.kind == VALUE_LIST ? pf_length(&item) : 0;
        if (pf_list_take(res, &item))
            return PF_FAILED;
        r->at = pf_data_skip(r->at);
        r->at = pf_data_skip(r->at + (*r->at == ','));
    }
    r->at++;
    return PF_OK;
}

pf_status pf_eval_data(pf_value *res, pf_session *session, const pf_node *node)
{
    return read_list(res, &(reader){session, node, node->text}, 0);
}
