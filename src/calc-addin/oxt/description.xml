<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="org.framesheet.addin"/>
  <version value="@PROJECT_VERSION@"/>
  <platform value="linux_@CMAKE_SYSTEM_PROCESSOR@"/>
  <display-name><name lang="en">framesheet: structural analysis</name></display-name>
</description>
