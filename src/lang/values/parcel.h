/* Values that keep their conditions outside a session.

   A parcel is a list of two: a value, and its premises as a list of rows [formula, signs, reason].
   A list with conditions has each entry in a parcel, and they share those rows. The public
   functions look through parcels, and a session unpacks what it is given, so the evaluator never
   meets one. */
#ifndef PF_PARCEL_H
#define PF_PARCEL_H

#include "lang/values/value.h"
#include "prove/judge/premise.h"

static inline const pf_value *pf_contents(const pf_value *value)
{
    bool is_parcel = value->kind == VALUE_LIST && value->list->wrapping == LIST_PARCEL;
    return is_parcel ? pf_item(value, 0) : value;
}

/* `value` has no parcels, and may be `res`. */
MUST_CHECK pf_status pf_value_pack(pf_value *res, const pf_value *value,
                                   const pf_premises *premises);

/* The bare value. Its premises are added to `premises`, unless that is NULL. */
MUST_CHECK pf_status pf_value_unpack(pf_value *res, pf_premises *premises, const pf_value *value);

/* The phrases of the premises, a line each. */
MUST_CHECK pf_status pf_print_conditions(pf_text *out, const pf_premises *premises);

#endif
