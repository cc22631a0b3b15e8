<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.jitflow.JitFlow</id>
  <name>JitFlow</name>
  <summary>Just-in-time flow shop scheduling</summary>
  <summary xml:lang="de">Just-in-time-Planung für Flow-Shops</summary>
  <summary xml:lang="fr">Ordonnancement juste-à-temps d’un flow shop</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Jobs pass through a line of machines, and each has a due window. JitFlow looks for the sequence in which the most
      jobs finish inside theirs. Ask what-if questions of your own spreadsheet, step a class through the greedy
      heuristics F1 and F2, or benchmark them against the optimum.
    </p>
    <p xml:lang="de">
      Aufträge durchlaufen eine Reihe von Maschinen, und jeder hat ein Terminfenster. JitFlow sucht die Reihenfolge, in
      der die meisten darin fertig werden. Spielen Sie Szenarien mit Ihrer eigenen Tabelle durch, zeigen Sie die
      Heuristiken F1 und F2 Schritt für Schritt, oder messen Sie sie am Optimum.
    </p>
    <p xml:lang="fr">
      Les tâches traversent une ligne de machines, et chacune a une fenêtre d’échéance. JitFlow cherche l’ordre dans
      lequel le plus de tâches finissent dans la leur. Essayez des scénarios sur votre propre tableau, montrez les
      heuristiques F1 et F2 pas à pas, ou comparez-les à l’optimum.
    </p>
  </description>
  <launchable type="desktop-id">org.jitflow.JitFlow.desktop</launchable>
  <provides>
    <binary>jitflow</binary>
    <binary>jitflow-cli</binary>
    <mediatype>application/x-jitflow</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-20"/>
    <release version="1.0.0" date="2026-12-19"/>
  </releases>
</component>
