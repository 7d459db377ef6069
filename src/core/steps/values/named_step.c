#include "steps/values/named_step.h"

fs_status fs_step_matrix(const fs_solution *solution, const char *step, const char *of, const char *load_case,
                         fs_arena *arena, fs_step_values *out, fs_log *log)
{
    *out = (fs_step_values){0};
    fs_topic topic;
    if (!fs_find_topic(solution, (fs_word){step, FS_NOWHERE}, (fs_word){of, FS_NOWHERE},
                       (fs_word){load_case, FS_NOWHERE}, &topic, log))
        return FS_BAD_INPUT;
    fs_exact exact = fs_exact_of(solution);
    *out = fs_exact_values(&exact, topic, arena);
    fs_exact_clear(&exact);
    return out->values ? FS_OK : FS_NO_MEMORY;
}
