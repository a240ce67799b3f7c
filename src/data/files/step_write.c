#include "data/files/writer.h"

pf_status pf_write_step(pf_writer *writer)
{
    return writer && pf_fail("STEP cannot be written");
}
