#include "config.h"

#include <polarform/settings.h>

const char *pf_version(void)
{
    return PACKAGE_VERSION;
}
