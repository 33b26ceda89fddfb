<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-talweg-project">
    <comment>Talweg project</comment>
    <sub-class-of type="application/json"/>
    <icon name="talweg"/>
    <glob pattern="*.talweg"/>
    <magic priority="60">
      <match type="string" offset="0:64" value="&quot;talweg-project&quot;"/>
    </magic>
  </mime-type>
</mime-info>
