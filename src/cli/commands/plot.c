#include "base/text.h"
#include "commands/commands.h"
#include "formats/common/output.h"
#include "formats/svg/svg.h"
#include "formats/vtu/vtu.h"
#include "run/paths.h"

#include <stdlib.h>
#include <string.h>

/* Past these a browser struggles with the file. */
static const fs_diagram_request FOR_SVG = {.medium = FS_FILLS,
                                           .largest = {1500, 1500},
                                           .max_items = 200000,
                                           .max_figures = 600,
                                           .max_points = 3000000};

static bool parse_view(const char *text, fs_diagram_request *request)
{
    char *comma, *end;
    request->has_view = true;
    request->azimuth = strtod(text, &comma);
    if (comma == text || *comma != ',')
        return false;
    request->elevation = strtod(comma + 1, &end);
    return end > comma + 1 && !*end && fabs(request->azimuth) <= 360 && fabs(request->elevation) <= 90;
}

bool plot_accepts(const cli_call *call)
{
    const char *output = call->option[OPTION_OUTPUT], *view = call->option[OPTION_VIEW];
    bool vtu = output && ends_with(output, ".vtu");
    fs_diagram_request request;
    if (output && !vtu && !ends_with(output, ".svg"))
        refuse_call("plot writes SVG, or VTU for ParaView: end '%s' in .svg or .vtu", output);
    else if (vtu && (view || call->option[OPTION_FIGURES]))
        refuse_call("--figures and --view are for SVG; a .vtu file holds every result, to view in ParaView");
    else if (view && !parse_view(view, &request))
        refuse_call(
            "--view takes an azimuth and an elevation (-90 to 90) in degrees, such as -60,25, not '%s'",
            view);
    else
        return true;
    return false;
}

/* Also as typed without Greek letters: sx for σx, txy for τxy. */
static bool is_name_of(const char *typed, const char *name)
{
    const char *latin = strncmp(name, "σ", 2) == 0 ? "sS" : strncmp(name, "τ", 2) == 0 ? "tT" : "";
    return fs_same_name(typed, name) || (strspn(typed, latin) == 1 && fs_same_name(typed + 1, name + 2));
}

static fs_status choose_figures(cli_job *job, const char *list, fs_diagram_request *request)
{
    const char *names[FS_MAX_FIGURE_NAMES];
    bool chosen[FS_MAX_FIGURE_NAMES] = {false};
    int count = fs_figure_names(job->core.model, names);
    cli_name typed = {""};
    int found = count;
    while (next_name(&list, &typed)) {
        for (found = 0; found < count && !is_name_of(typed.text, names[found]);)
            found++;
        if (found == count)
            break;
        if (!chosen[found])
            request->names[request->name_count++] = names[found];
        chosen[found] = true;
    }
    if (found < count)
        return FS_OK;
    char known[256] = "";
    for (int i = 0; i < count; i++)
        fs_append(known, sizeof known, "%s%s", i ? ", " : "", names[i]);
    fs_error(&job->core.log, FS_NOWHERE, "this model has no figure '%s'; choose from: %s", typed.text, known);
    return FS_BAD_INPUT;
}

static fs_status make_request(cli_job *job, fs_diagram_request *request)
{
    const char *figures = job->call->option[OPTION_FIGURES], *view = job->call->option[OPTION_VIEW];
    *request = FOR_SVG;
    if (view && job->core.model->space != FS_SPACE)
        fs_warning(&job->core.log, FS_NOWHERE, "--view has no effect, as this is a plane model");
    else if (view)
        parse_view(view, request);
    fs_status status = job_chosen_case(job, &request->load_case);
    return status == FS_OK && figures ? choose_figures(job, figures, request) : status;
}

static fs_status write_drawing(cli_job *job, const fs_drawing *drawing)
{
    if (drawing->count == 0) {
        if (drawing->omitted[0])
            fs_error(&job->core.log, FS_NOWHERE, "%s; write it for ParaView with -o FILE.vtu",
                     drawing->omitted);
        else
            fs_error(&job->core.log, FS_NOWHERE,
                     "the results hold nothing that --figures names; leave it out");
        return FS_BAD_INPUT;
    }
    char note[sizeof drawing->omitted + 64] = "";
    if (drawing->omitted[0]) {
        fs_append(note, sizeof note, "%s; choose with --case or --figures", drawing->omitted);
        fs_warning(&job->core.log, FS_NOWHERE, "%s", note);
    }
    output_file output;
    fs_status status = output_open(&output, job->output, OUTPUT_REPLACE, &job->core.log);
    if (status != FS_OK)
        return status;
    write_svg(output.stream, drawing, job->core.model->title, note);
    job_say(job, "%d figure%s", drawing->count, drawing->count == 1 ? "" : "s");
    return output_close(&output, FS_OK);
}

static fs_status plot_svg(cli_job *job, const fs_diagram_request *request)
{
    fs_drawing drawing = {0};
    fs_status status = fs_draw(job->core.solution, request, &drawing);
    if (status == FS_OK)
        status = write_drawing(job, &drawing);
    fs_drawing_clear(&drawing);
    return status;
}

static fs_status plot_vtu(cli_job *job, int load_case)
{
    output_file output;
    fs_status status = output_open(&output, job->output, OUTPUT_REPLACE, &job->core.log);
    return status == FS_OK ? output_close(&output, write_vtu(output.stream, job->core.solution, load_case))
                           : status;
}

fs_status plot_job(cli_job *job)
{
    fs_diagram_request request;
    fs_status status = job_read(job, fs_is_input_sheet);
    if (status == FS_OK)
        status = make_request(job, &request);
    if (status == FS_OK)
        status = job_solve(job);
    if (status != FS_OK)
        return status;
    if (request.load_case >= 0 && !job->core.solution->responses[request.load_case].is_stable) {
        fs_error(&job->core.log, FS_NOWHERE, "case %s cannot stand alone; plot a combination that holds it",
                 job->core.model->cases[request.load_case].id);
        return FS_UNSTABLE;
    }
    job_stage(job, "drawing", 0.6);
    return ends_with(job->output, ".vtu") ? plot_vtu(job, request.load_case) : plot_svg(job, &request);
}
