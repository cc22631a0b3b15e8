<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-jitflow">
    <comment>JitFlow project</comment>
    <comment xml:lang="de">JitFlow-Projekt</comment>
    <comment xml:lang="fr">projet JitFlow</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.jitflow.JitFlow"/>
    <glob pattern="*.jitflow"/>
    <magic priority="60">
      <match type="string" offset="0:64" value="&quot;jitflow-project&quot;"/>
    </magic>
  </mime-type>
</mime-info>
