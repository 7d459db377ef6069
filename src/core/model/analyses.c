#include "model/analyses.h"

#include "base/memory.h"

#include <assert.h>

#define INFO(analysis, its_name, its_aliases, ...)                                                           \
    [analysis] = {.name = (its_name), .aliases = (its_aliases), __VA_ARGS__},
static const fs_analysis_info analyses[] = {FS_EACH_ANALYSIS(INFO)};

const fs_analysis_info *fs_analysis_of(fs_analysis analysis)
{
    assert((int)analysis < FS_COUNT(analyses) && analyses[analysis].name); /* every analysis has its row */
    return &analyses[analysis];
}

bool fs_analysis_has_modes(fs_analysis analysis)
{
    const fs_analysis_info *info = fs_analysis_of(analysis);
    return info->buckles || info->vibrates;
}
