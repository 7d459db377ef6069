# Writes OUTPUT, a C file that holds every template source in FOLDER.
file(GLOB sources ${FOLDER}/*.txt)
set(entries "")
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WLE)
    file(READ ${source} bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
    string(APPEND entries "    {\"${name}\", \"${bytes}\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"commands/templates.h\"

const cli_template cli_templates[] = {
${entries}};
const int cli_template_count = FS_COUNT(cli_templates);
")
