<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
    <extra-note>Machine-made: translated by a language model, and not checked by a native speaker.</extra-note>
<context>
    <name>CoverClass</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>Gras</translation>
    </message>
    <message>
        <source>Farmland</source>
        <translation>Ackerland</translation>
    </message>
    <message>
        <source>Scrub</source>
        <translation>Gebüsch</translation>
    </message>
    <message>
        <source>Forest</source>
        <translation>Wald</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Fels</translation>
    </message>
    <message>
        <source>Scree</source>
        <translation>Geröll</translation>
    </message>
    <message>
        <source>Sand</source>
        <translation>Sand</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>Schnee</translation>
    </message>
    <message>
        <source>Wetland</source>
        <translation>Feuchtgebiet</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>Built-up</source>
        <translation>Bebauung</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Save a Screenshot</source>
        <translation>Bildschirmfoto speichern</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>The screenshot could not be saved.</source>
        <translation>Das Bildschirmfoto konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Saved the screenshot as %1</source>
        <translation>Bildschirmfoto als %1 gespeichert</translation>
    </message>
    <message>
        <source>The land cannot be exported.</source>
        <translation>Das Land kann nicht exportiert werden.</translation>
    </message>
    <message>
        <source>These files exist already in “%1”. Replace them?</source>
        <translation>Diese Dateien gibt es in „%1“ schon. Ersetzen?</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Export Settings</source>
        <translation>Exporteinstellungen</translation>
    </message>
    <message>
        <source>How to Import</source>
        <translation>Anleitung zum Import</translation>
    </message>
    <message>
        <source>Exported %1 to %2</source>
        <translation>%1 nach %2 exportiert</translation>
    </message>
    <message>
        <source>The export was cancelled. Earlier files are as they were.</source>
        <translation>Der Export wurde abgebrochen. Frühere Dateien sind unverändert.</translation>
    </message>
    <message>
        <source>The export failed. Earlier files are as they were.</source>
        <translation>Der Export ist fehlgeschlagen. Frühere Dateien sind unverändert.</translation>
    </message>
    <message>
        <source>“%1” is still being exported. Stop that export?</source>
        <translation>„%1“ wird noch exportiert. Diesen Export abbrechen?</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Kind of land</source>
        <translation>Geländeart</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>Pinselgröße</translation>
    </message>
    <message>
        <source>Use the tool</source>
        <translation>Werkzeug anwenden</translation>
    </message>
    <message>
        <source>Left button, or Enter</source>
        <translation>Linke Maustaste oder Eingabetaste</translation>
    </message>
    <message>
        <source>Pick a kind of land</source>
        <translation>Geländeart aufnehmen</translation>
    </message>
    <message>
        <source>Right button</source>
        <translation>Rechte Maustaste</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Middle button, Space + drag, or Ctrl + arrows</source>
        <translation>Mittlere Maustaste, Leertaste + Ziehen oder Strg + Pfeile</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Move from hex to hex</source>
        <translation>Von Feld zu Feld gehen</translation>
    </message>
    <message>
        <source>Arrows; hold Shift to drag</source>
        <translation>Pfeile; mit Umschalttaste ziehen</translation>
    </message>
    <message>
        <source>Cancel a stroke</source>
        <translation>Strich abbrechen</translation>
    </message>
    <message>
        <source>Left button</source>
        <translation>Linke Maustaste</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Right button, Alt + left button, or arrows</source>
        <translation>Rechte Maustaste, Alt + linke Maustaste oder Pfeile</translation>
    </message>
    <message>
        <source>Middle button, or Shift + right button</source>
        <translation>Mittlere Maustaste oder Umschalt + rechte Maustaste</translation>
    </message>
    <message>
        <source>Wheel, or + and −</source>
        <translation>Mausrad oder + und −</translation>
    </message>
    <message>
        <source>Fly and walk</source>
        <translation>Fliegen und Gehen</translation>
    </message>
    <message>
        <source>W A S D; Q and E for down and up</source>
        <translation>W A S D; Q und E für ab und auf</translation>
    </message>
    <message>
        <source>Mouse and Keyboard</source>
        <translation>Maus und Tastatur</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>Auf der Karte</translation>
    </message>
    <message>
        <source>In the 3D view</source>
        <translation>In der 3D-Ansicht</translation>
    </message>
    <message>
        <source>Paint a map in hexes, and get terrain that was learned from real places.</source>
        <translation>Malen Sie eine Karte aus Hexfeldern und erhalten Sie Gelände, das von echten Orten gelernt wurde.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. The translations are machine-made.</source>
        <translation>Freie Software unter der MIT-Lizenz. Die Übersetzungen sind maschinell erstellt.</translation>
    </message>
</context>
<context>
    <name>HexClass</name>
    <message>
        <source>Ocean</source>
        <translation>Ozean</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Küste</translation>
    </message>
    <message>
        <source>Plains</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Hills</source>
        <translation>Hügel</translation>
    </message>
    <message>
        <source>Mountains</source>
        <translation>Gebirge</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>See</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>The clipboard holds no hexes.</source>
        <translation>Die Zwischenablage enthält keine Felder.</translation>
    </message>
    <message>
        <source>Choose a Picture to Paint Over</source>
        <translation>Bild zum Übermalen wählen</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Choose Reference Picture</source>
        <translation>Vorlagenbild wählen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Au&amp;sschneiden</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Select &amp;None</source>
        <translation>&amp;Nichts auswählen</translation>
    </message>
    <message>
        <source>&amp;Resize…</source>
        <translation>&amp;Größe ändern…</translation>
    </message>
    <message>
        <source>Random &amp;Seed</source>
        <translation>Zufälliger &amp;Startwert</translation>
    </message>
    <message>
        <source>Reference &amp;Picture…</source>
        <translation>&amp;Vorlagenbild…</translation>
    </message>
    <message>
        <source>Re&amp;move Reference Picture</source>
        <translation>Vorlagenbild &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove Reference Picture</source>
        <translation>Vorlagenbild entfernen</translation>
    </message>
    <message>
        <source>&amp;Kind of Land</source>
        <translation>Gelände&amp;art</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>&amp;Größerer Pinsel</translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation>&amp;Kleinerer Pinsel</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>&amp;New Map…</source>
        <translation>&amp;Neue Karte…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Import a Real Place…</source>
        <translation>Echten Ort &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Trace the Place into Hexes</source>
        <translation>Ort in Felder &amp;umwandeln</translation>
    </message>
    <message>
        <source>&amp;Close the Place</source>
        <translation>Ort s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern un&amp;ter…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keyboard</source>
        <translation>&amp;Maus und Tastatur</translation>
    </message>
    <message>
        <source>&amp;About Talweg</source>
        <translation>Über &amp;Talweg</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Über &amp;Qt</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Karte</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Whole Map</source>
        <translation>Ga&amp;nze Karte</translation>
    </message>
    <message>
        <source>&amp;Relief</source>
        <translation>&amp;Relief</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>G&amp;itter</translation>
    </message>
    <message>
        <source>S&amp;ymbols</source>
        <translation>S&amp;ymbole</translation>
    </message>
    <message>
        <source>Or&amp;bit</source>
        <translation>&amp;Umkreisen</translation>
    </message>
    <message>
        <source>&amp;Fly</source>
        <translation>&amp;Fliegen</translation>
    </message>
    <message>
        <source>Wal&amp;k</source>
        <translation>Ge&amp;hen</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>&amp;Einblendungen</translation>
    </message>
    <message>
        <source>&amp;Wireframe</source>
        <translation>&amp;Drahtgitter</translation>
    </message>
    <message>
        <source>&amp;Contours</source>
        <translation>&amp;Höhenlinien</translation>
    </message>
    <message>
        <source>&amp;Slope</source>
        <translation>&amp;Neigung</translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation>Überhöhung</translation>
    </message>
    <message>
        <source>Vertical exaggeration. It changes only the view, never the export.</source>
        <translation>Überhöhung. Sie ändert nur die Ansicht, nie den Export.</translation>
    </message>
    <message>
        <source>Reset the &amp;Camera</source>
        <translation>Kamera &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Paint in &amp;3D</source>
        <translation>In &amp;3D malen</translation>
    </message>
    <message>
        <source>Paint in 3D. When this is off, the left button turns the view.</source>
        <translation>In 3D malen. Ist dies aus, dreht die linke Maustaste die Ansicht.</translation>
    </message>
    <message>
        <source>Save a &amp;Screenshot…</source>
        <translation>&amp;Bildschirmfoto speichern…</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>Berei&amp;che</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>F&amp;ull Screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>As the &amp;Desktop</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Aussehen</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>D&amp;ark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>%1 (machine-made)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Styles</source>
        <translation>&amp;Stile</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Export A&amp;gain</source>
        <translation>E&amp;rneut exportieren</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>„%1“ gibt es schon. Ersetzen?</translation>
    </message>
</context>
<context>
    <name>MethodCommands</name>
    <message>
        <source>Keeping the land…</source>
        <translation>Das Land wird gespeichert…</translation>
    </message>
    <message>
        <source>The land could not be kept.</source>
        <translation>Das Land konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Tracing the land into hexes…</source>
        <translation>Das Land wird in Felder umgewandelt…</translation>
    </message>
    <message>
        <source>The land could not be traced.</source>
        <translation>Das Land konnte nicht umgewandelt werden.</translation>
    </message>
    <message>
        <source>The methods need the map&apos;s styles.</source>
        <translation>Die Methoden brauchen die Stile der Karte.</translation>
    </message>
    <message>
        <source>&amp;Compare the Methods…</source>
        <translation>Methoden &amp;vergleichen…</translation>
    </message>
    <message>
        <source>&amp;Surprise Me…</source>
        <translation>Überrasch &amp;mich…</translation>
    </message>
</context>
<context>
    <name>Notices</name>
    <message>
        <source>Pick a kind of land on the left, and drag on the map: the 3D view follows. Drag with the right button to turn it. When you like your island, click Export.</source>
        <translation>Wählen Sie links eine Geländeart und ziehen Sie über die Karte: Die 3D-Ansicht folgt. Mit der rechten Maustaste drehen Sie sie. Gefällt Ihnen Ihre Insel, klicken Sie auf Exportieren.</translation>
    </message>
    <message>
        <source>Replace Missing Styles</source>
        <translation>Fehlende Stile ersetzen</translation>
    </message>
    <message>
        <source>The land could not be made.</source>
        <translation>Das Gelände konnte nicht erzeugt werden.</translation>
    </message>
    <message>
        <source>This map needs a style that is missing: %1. The map has been left as it is.</source>
        <translation>Diese Karte braucht einen Stil, der fehlt: %1. Die Karte bleibt unverändert.</translation>
    </message>
    <message>
        <source>Look Again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Use the Default Style</source>
        <translation>Standardstil verwenden</translation>
    </message>
    <message>
        <source>A style has changed since this map was saved: %1.</source>
        <translation>Seit dem Speichern dieser Karte hat sich ein Stil geändert: %1.</translation>
    </message>
    <message>
        <source>This map was saved with another version of the generator.</source>
        <translation>Diese Karte wurde mit einer anderen Version des Generators gespeichert.</translation>
    </message>
    <message>
        <source>Its land may differ from what you saw or exported then.</source>
        <translation>Ihr Gelände kann von dem abweichen, was Sie damals gesehen oder exportiert haben.</translation>
    </message>
    <message>
        <source>%1: %2, with its summit at %3.</source>
        <translation>%1: %2, höchster Punkt auf %3.</translation>
    </message>
    <message>
        <source>Trace into Hexes</source>
        <translation>In Felder umwandeln</translation>
    </message>
    <message>
        <source>Back to My Map</source>
        <translation>Zurück zu meiner Karte</translation>
    </message>
    <message>
        <source>The reference picture cannot be shown.</source>
        <translation>Das Vorlagenbild kann nicht angezeigt werden.</translation>
    </message>
    <message>
        <source>Autosave is not working, so save often.</source>
        <translation>Das automatische Sichern funktioniert nicht; speichern Sie daher oft.</translation>
    </message>
    <message>
        <source>This project&apos;s region cannot be opened. The project has been left as it is.</source>
        <translation>Die Region dieses Projekts lässt sich nicht öffnen. Das Projekt bleibt unverändert.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen…</translation>
    </message>
</context>
<context>
    <name>ProjectFiles</name>
    <message>
        <source>Opening “%1”…</source>
        <translation>„%1“ wird geöffnet…</translation>
    </message>
    <message>
        <source>The file could not be opened. It has been left as it is.</source>
        <translation>Die Datei konnte nicht geöffnet werden. Sie bleibt unverändert.</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>Insel</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Talweg maps</source>
        <translation>Talweg-Karten</translation>
    </message>
    <message>
        <source>Other tools&apos; maps and pictures</source>
        <translation>Karten anderer Programme und Bilder</translation>
    </message>
    <message>
        <source>Open a Map, a Region or an Elevation File</source>
        <translation>Karte, Region oder Höhendatei öffnen</translation>
    </message>
    <message>
        <source>Tracing the place into hexes…</source>
        <translation>Der Ort wird in Felder umgewandelt…</translation>
    </message>
    <message>
        <source>The place could not be traced.</source>
        <translation>Der Ort konnte nicht umgewandelt werden.</translation>
    </message>
    <message>
        <source>Save the Map</source>
        <translation>Karte speichern</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>The map could not be saved. The file on disk is unchanged.</source>
        <translation>Die Karte konnte nicht gespeichert werden. Die Datei auf dem Datenträger ist unverändert.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Talweg ended before “%1” was saved. A copy from %2 was kept.</source>
        <translation>Talweg wurde beendet, bevor „%1“ gespeichert war. Eine Kopie vom %2 ist erhalten.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>Choose the Region&apos;s region.json, or an Elevation File</source>
        <translation>region.json der Region oder eine Höhendatei wählen</translation>
    </message>
    <message>
        <source>Locate Region</source>
        <translation>Region suchen</translation>
    </message>
</context>
<context>
    <name>StyleNames</name>
    <message>
        <source>Give the style a name.</source>
        <translation>Geben Sie dem Stil einen Namen.</translation>
    </message>
    <message>
        <source>A name must be short, must not start with a dot, and cannot hold any of %1</source>
        <translation>Ein Name muss kurz sein, darf nicht mit einem Punkt beginnen und keines dieser Zeichen enthalten: %1</translation>
    </message>
    <message>
        <source>A bundled style has this name.</source>
        <translation>Ein mitgelieferter Stil hat diesen Namen.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>You have a style named “%1” already. Replace it?</source>
        <translation>Sie haben schon einen Stil namens „%1“. Ersetzen?</translation>
    </message>
</context>
<context>
    <name>StylesMenu</name>
    <message>
        <source>Throw away the interrupted training?</source>
        <translation>Das unterbrochene Training verwerfen?</translation>
    </message>
    <message>
        <source>Training was interrupted: %1.</source>
        <translation>Das Training wurde unterbrochen: %1.</translation>
    </message>
    <message>
        <source>Resume Training</source>
        <translation>Training fortsetzen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>The style “%1” could not be trained.</source>
        <translation>Der Stil „%1“ konnte nicht trainiert werden.</translation>
    </message>
    <message>
        <source>The style “%1” is ready.</source>
        <translation>Der Stil „%1“ ist fertig.</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>Verwenden</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Stile</translation>
    </message>
    <message>
        <source>&amp;Browse the Styles</source>
        <translation>Stile &amp;durchsehen</translation>
    </message>
    <message>
        <source>&amp;Import a Style…</source>
        <translation>Stil &amp;importieren…</translation>
    </message>
    <message>
        <source>The method %1 could not be trained.</source>
        <translation>Die Methode %1 konnte nicht trainiert werden.</translation>
    </message>
    <message>
        <source>Your model of %1 is ready, and is used from now on.</source>
        <translation>Ihr Modell von %1 ist fertig und wird ab jetzt verwendet.</translation>
    </message>
    <message>
        <source>&amp;Train a Style or a Method…</source>
        <translation>Stil oder Methode &amp;trainieren…</translation>
    </message>
</context>
<context>
    <name>Tool</name>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Drag on the map or in the 3D view to paint land.</source>
        <translation>Auf der Karte oder in der 3D-Ansicht ziehen, um Land zu malen.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllen</translation>
    </message>
    <message>
        <source>Click to repaint all joined hexes of one kind.</source>
        <translation>Klicken, um alle verbundenen Felder einer Art zu übermalen.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Drag to paint a straight line of hexes.</source>
        <translation>Ziehen, um eine gerade Linie aus Feldern zu malen.</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>Pipette</translation>
    </message>
    <message>
        <source>Click a hex to paint with its kind of land. A right click on the map does so with any tool.</source>
        <translation>Ein Feld anklicken, um mit seiner Geländeart zu malen. Ein Rechtsklick auf die Karte tut das bei jedem Werkzeug.</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>See</translation>
    </message>
    <message>
        <source>Drag over land to paint a lake.</source>
        <translation>Über Land ziehen, um einen See zu malen.</translation>
    </message>
    <message>
        <source>River</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>Drag from a spring to the sea or a lake. Ctrl+click removes a line.</source>
        <translation>Von der Quelle zum Meer oder zu einem See ziehen. Strg+Klick entfernt eine Linie.</translation>
    </message>
    <message>
        <source>Ridge</source>
        <translation>Grat</translation>
    </message>
    <message>
        <source>Drag along the crest. Ctrl+click removes a line.</source>
        <translation>Den Kamm entlang ziehen. Strg+Klick entfernt eine Linie.</translation>
    </message>
    <message>
        <source>Remove Line</source>
        <translation>Linie entfernen</translation>
    </message>
    <message>
        <source>Style Brush</source>
        <translation>Stilpinsel</translation>
    </message>
    <message>
        <source>Drag to give a part of the map the look of another region.</source>
        <translation>Ziehen, um einem Teil der Karte das Aussehen einer anderen Region zu geben.</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>Radierer</translation>
    </message>
    <message>
        <source>Raise</source>
        <translation>Anheben</translation>
    </message>
    <message>
        <source>Each stroke lifts the land by one step.</source>
        <translation>Jeder Strich hebt das Land um eine Stufe.</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Absenken</translation>
    </message>
    <message>
        <source>Each stroke sinks the land by one step.</source>
        <translation>Jeder Strich senkt das Land um eine Stufe.</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Glätten</translation>
    </message>
    <message>
        <source>Drag to bring each hex closer to its neighbours&apos; height.</source>
        <translation>Ziehen, um jedes Feld der Höhe seiner Nachbarn anzunähern.</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>Einebnen</translation>
    </message>
    <message>
        <source>Drag to spread the height of the hex where you start.</source>
        <translation>Ziehen, um die Höhe des Startfelds zu übertragen.</translation>
    </message>
    <message>
        <source>Ruggedness</source>
        <translation>Schroffheit</translation>
    </message>
    <message>
        <source>Drag to make the land gentle or craggy at the same height.</source>
        <translation>Ziehen, um das Land bei gleicher Höhe sanft oder schroff zu machen.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Click where the pasted hexes should go.</source>
        <translation>Dorthin klicken, wo die eingefügten Felder liegen sollen.</translation>
    </message>
    <message>
        <source>Drag to select; Shift adds and Ctrl takes away. Drag a selection to move it.</source>
        <translation>Ziehen wählt aus; Umschalt fügt hinzu, Strg nimmt weg. Eine Auswahl lässt sich verschieben.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>Drag where the road should go. Ctrl+click removes a line.</source>
        <translation>Dort entlang ziehen, wo die Straße verlaufen soll. Strg+Klick entfernt eine Linie.</translation>
    </message>
    <message>
        <source>Cover Brush</source>
        <translation>Bedeckungspinsel</translation>
    </message>
    <message>
        <source>Drag over land to paint forest, fields, rock or snow.</source>
        <translation>Über Land ziehen, um Wald, Äcker, Fels oder Schnee zu malen.</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Stadt</translation>
    </message>
    <message>
        <source>Click to place a town or to resize one, and drag to move it. Ctrl+click removes it.</source>
        <translation>Klicken setzt einen Ort oder ändert seine Größe, Ziehen verschiebt ihn. Strg+Klick entfernt ihn.</translation>
    </message>
    <message>
        <source>Remove Town</source>
        <translation>Ort entfernen</translation>
    </message>
    <message>
        <source>Drag to remove lines and towns, and the heights, ruggedness, cover and styles that you set.</source>
        <translation>Ziehen entfernt Linien und Orte sowie selbst gesetzte Höhen, Rauheit, Bedeckung und Stile.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::Annotations</name>
    <message>
        <source>N</source>
        <extracomment>North, on a compass</extracomment>
        <translation>N</translation>
    </message>
    <message>
        <source>Contours every %1 m</source>
        <translation>Höhenlinien alle %1 m</translation>
    </message>
</context>
<context>
    <name>talweg::ui::BoxPicker</name>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>West, south, east, north, or paste a box</source>
        <translation>West, Süd, Ost, Nord, oder einen Ausschnitt einfügen</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>Breitengrad, Längengrad</translation>
    </message>
    <message>
        <source>Drag a box. The wheel zooms, and the right button pans. Map: NASA and NOAA.</source>
        <translation>Einen Ausschnitt aufziehen. Das Rad zoomt, die rechte Maustaste verschiebt. Karte: NASA und NOAA.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>&amp;Box:</source>
        <translation>&amp;Ausschnitt:</translation>
    </message>
    <message>
        <source>Ce&amp;ntre and size:</source>
        <translation>&amp;Mitte und Größe:</translation>
    </message>
    <message>
        <source>The centre is not a latitude and a longitude.</source>
        <translation>Die Mitte ist kein Breiten- und Längengrad.</translation>
    </message>
    <message>
        <source>That is not a box. Give west, south, east and north in degrees.</source>
        <translation>Das ist kein Ausschnitt. Geben Sie West, Süd, Ost und Nord in Grad an.</translation>
    </message>
    <message>
        <source>The box is off the Earth. Longitudes run to 180 and latitudes to 90.</source>
        <translation>Der Ausschnitt liegt außerhalb der Erde. Längengrade reichen bis 180, Breitengrade bis 90.</translation>
    </message>
    <message>
        <source>The box is empty.</source>
        <translation>Der Ausschnitt ist leer.</translation>
    </message>
    <message>
        <source>South and north are swapped.</source>
        <translation>Süd und Nord sind vertauscht.</translation>
    </message>
    <message>
        <source>West and east are swapped.</source>
        <translation>West und Ost sind vertauscht.</translation>
    </message>
    <message>
        <source>The box is too large: %1. A side may be %2 at most.</source>
        <translation>Der Ausschnitt ist zu groß: %1. Eine Seite darf höchstens %2 lang sein.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ExportDialog</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>Durch&amp;suchen…</translation>
    </message>
    <message>
        <source>F&amp;ile:</source>
        <translation>&amp;Datei:</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>&amp;Größe:</translation>
    </message>
    <message>
        <source>Cells:</source>
        <translation>Zellen:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>“%1” is not a folder.</source>
        <translation>„%1“ ist kein Ordner.</translation>
    </message>
    <message>
        <source>You may not write to “%1”.</source>
        <translation>In „%1“ darf nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>No engine: plain files</source>
        <translation>Keine Engine: einfache Dateien</translation>
    </message>
    <message>
        <source>PNG, 16-bit grey</source>
        <translation>PNG, 16-Bit-Graustufen</translation>
    </message>
    <message>
        <source>RAW, 16-bit</source>
        <translation>RAW, 16 Bit</translation>
    </message>
    <message>
        <source>GeoTIFF, in metres</source>
        <translation>GeoTIFF, in Metern</translation>
    </message>
    <message>
        <source>OpenEXR, in metres</source>
        <translation>OpenEXR, in Metern</translation>
    </message>
    <message>
        <source>ESRI ASCII grid</source>
        <translation>ESRI-ASCII-Raster</translation>
    </message>
    <message>
        <source>PGM, 16-bit grey</source>
        <translation>PGM, 16-Bit-Graustufen</translation>
    </message>
    <message>
        <source>glTF mesh</source>
        <translation>glTF-Netz</translation>
    </message>
    <message>
        <source>OBJ mesh</source>
        <translation>OBJ-Netz</translation>
    </message>
    <message>
        <source>STL mesh, for 3D printing</source>
        <translation>STL-Netz, für den 3D-Druck</translation>
    </message>
    <message>
        <source>Not shared</source>
        <translation>Nicht gemeinsam</translation>
    </message>
    <message>
        <source>Shared with the next tile</source>
        <translation>Gemeinsam mit der nächsten Kachel</translation>
    </message>
    <message>
        <source>Little-endian (Windows)</source>
        <translation>Little-Endian (Windows)</translation>
    </message>
    <message>
        <source>Big-endian (Mac)</source>
        <translation>Big-Endian (Mac)</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Norden</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Süden</translation>
    </message>
    <message>
        <source>Flatten the land</source>
        <translation>Land abflachen</translation>
    </message>
    <message>
        <source>Cut off the peaks</source>
        <translation>Gipfel abschneiden</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>E&amp;ngine:</source>
        <translation>E&amp;ngine:</translation>
    </message>
    <message>
        <source>Byte order:</source>
        <translation>Bytereihenfolge:</translation>
    </message>
    <message>
        <source>First row:</source>
        <translation>Erste Zeile:</translation>
    </message>
    <message>
        <source>Tiles:</source>
        <translation>Kacheln:</translation>
    </message>
    <message>
        <source>Tile edges:</source>
        <translation>Kachelränder:</translation>
    </message>
    <message>
        <source>If too high:</source>
        <translation>Falls zu hoch:</translation>
    </message>
    <message>
        <source>Columns of tiles</source>
        <translation>Spalten von Kacheln</translation>
    </message>
    <message>
        <source>Rows of tiles</source>
        <translation>Zeilen von Kacheln</translation>
    </message>
    <message>
        <source>The cells of the whole map, however many tiles it has</source>
        <translation>Die Zellen der ganzen Karte, gleich wie viele Kacheln sie hat</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>F&amp;older:</source>
        <translation>&amp;Ordner:</translation>
    </message>
    <message>
        <source>Type a name.</source>
        <translation>Bitte einen Namen eingeben.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ExportLayers</name>
    <message>
        <source>Heights</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>The heightmap</source>
        <translation>Die Höhenkarte</translation>
    </message>
    <message>
        <source>Splatmaps</source>
        <translation>Splatmaps</translation>
    </message>
    <message>
        <source>The ground cover as RGBA pictures, or as what the engine takes in their place</source>
        <translation>Die Bodenbedeckung als RGBA-Bilder oder als das, was die Engine stattdessen nimmt</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>The ground cover as one grey picture for each layer</source>
        <translation>Die Bodenbedeckung als ein Graubild je Ebene</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>The ground from above, with no shading</source>
        <translation>Der Boden von oben, ohne Schattierung</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normalen</translation>
    </message>
    <message>
        <source>A normal map</source>
        <translation>Eine Normalenkarte</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Triangles, with the colour as their texture</source>
        <translation>Dreiecke mit der Farbe als Textur</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>A mask of the sea, lakes and rivers</source>
        <translation>Eine Maske von Meer, Seen und Flüssen</translation>
    </message>
    <message>
        <source>Roads</source>
        <translation>Straßen</translation>
    </message>
    <message>
        <source>A mask of the roads</source>
        <translation>Eine Maske der Straßen</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>A mask of the buildings</source>
        <translation>Eine Maske der Gebäude</translation>
    </message>
    <message>
        <source>Rivers, lakes, roads and buildings as lines and shapes</source>
        <translation>Flüsse, Seen, Straßen und Gebäude als Linien und Flächen</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Abfluss</translation>
    </message>
    <message>
        <source>A mask of where water runs</source>
        <translation>Eine Maske davon, wo Wasser fließt</translation>
    </message>
    <message>
        <source>Wetness</source>
        <translation>Feuchte</translation>
    </message>
    <message>
        <source>A mask of where the ground is damp</source>
        <translation>Eine Maske davon, wo der Boden feucht ist</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>Sediment</translation>
    </message>
    <message>
        <source>A mask of where loose ground has settled</source>
        <translation>Eine Maske davon, wo sich Lockermaterial abgelagert hat</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>A mask of steep ground</source>
        <translation>Eine Maske des steilen Geländes</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Krümmung</translation>
    </message>
    <message>
        <source>A mask of ridges and hollows</source>
        <translation>Eine Maske der Grate und Mulden</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>Verdeckung</translation>
    </message>
    <message>
        <source>A mask of how much sky the ground sees</source>
        <translation>Eine Maske davon, wie viel Himmel der Boden sieht</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>OpenGL: green is north</source>
        <translation>OpenGL: Grün ist Norden</translation>
    </message>
    <message>
        <source>DirectX: green is south</source>
        <translation>DirectX: Grün ist Süden</translation>
    </message>
    <message>
        <source>A tenth of a cell</source>
        <translation>Ein Zehntel einer Zelle</translation>
    </message>
    <message>
        <source>How far the mesh may lie above or below the heights. More gives fewer triangles.</source>
        <translation>Wie weit das Netz über oder unter den Höhen liegen darf. Mehr ergibt weniger Dreiecke.</translation>
    </message>
    <message>
        <source>Similar kinds of ground cover are merged, until there are this many</source>
        <translation>Ähnliche Arten der Bodenbedeckung werden zusammengelegt, bis es so viele sind</translation>
    </message>
    <message>
        <source>&amp;Kinds of ground:</source>
        <translation>Boden&amp;arten:</translation>
    </message>
    <message>
        <source>No&amp;rmals:</source>
        <translation>No&amp;rmalen:</translation>
    </message>
    <message>
        <source>&amp;Mesh format:</source>
        <translation>Netzfor&amp;mat:</translation>
    </message>
    <message>
        <source>Mes&amp;h error:</source>
        <translation>Netzfe&amp;hler:</translation>
    </message>
    <message>
        <source>&amp;Levels of detail:</source>
        <translation>Detai&amp;lstufen:</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ExportPreview</name>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>%1 × %2 cells of %3</source>
        <translation>%1 × %2 Zellen zu je %3</translation>
    </message>
    <message>
        <source>Tiles of %1 × %2 cells</source>
        <translation>Kacheln zu %1 × %2 Zellen</translation>
    </message>
    <message>
        <source>This engine&apos;s cells have a fixed size, so the land is scaled to them.</source>
        <translation>Die Zellen dieser Engine haben eine feste Größe, daher wird das Land auf sie skaliert.</translation>
    </message>
    <message>
        <source>For a smaller world with the same slopes, set the world scale in the Map panel.</source>
        <translation>Für eine kleinere Welt mit denselben Hängen den Weltmaßstab im Bereich Karte einstellen.</translation>
    </message>
    <message>
        <source>exists</source>
        <translation>vorhanden</translation>
    </message>
    <message>
        <source>Files: %1, with %2 in all</source>
        <translation>Dateien: %1, insgesamt %2</translation>
    </message>
</context>
<context>
    <name>talweg::ui::HexCanvas</name>
    <message>
        <source>Hex map</source>
        <translation>Hexfeldkarte</translation>
    </message>
    <message>
        <source>Arrow keys move from hex to hex, Enter uses the tool, and Shift with arrows drags.</source>
        <translation>Die Pfeiltasten gehen von Feld zu Feld, die Eingabetaste wendet das Werkzeug an, Umschalt mit Pfeilen zieht.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ImportDialog</name>
    <message>
        <source>Heights</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>Rivers, roads and buildings</source>
        <translation>Flüsse, Straßen und Gebäude</translation>
    </message>
    <message>
        <source>Land cover</source>
        <translation>Bodenbedeckung</translation>
    </message>
    <message>
        <source>Satellite imagery</source>
        <translation>Satellitenbilder</translation>
    </message>
    <message>
        <source>&amp;Offline: use only what was downloaded before</source>
        <translation>&amp;Offline: nur bereits Heruntergeladenes verwenden</translation>
    </message>
    <message>
        <source>Import a Real Place</source>
        <translation>Echten Ort importieren</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Ser&amp;vers…</source>
        <translation>Ser&amp;ver…</translation>
    </message>
    <message>
        <source>C&amp;ell:</source>
        <translation>&amp;Zelle:</translation>
    </message>
    <message>
        <source>&amp;Save as:</source>
        <translation>&amp;Speichern unter:</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>%1: choose the files.</source>
        <translation>%1: Wählen Sie die Dateien.</translation>
    </message>
    <message>
        <source>Choose a box.</source>
        <translation>Wählen Sie einen Ausschnitt.</translation>
    </message>
    <message>
        <source>OpenStreetMap can be downloaded for %1 km² at most. Choose a smaller box or a local file, or leave it out.</source>
        <translation>OpenStreetMap lässt sich für höchstens %1 km² herunterladen. Wählen Sie einen kleineren Ausschnitt oder eine lokale Datei, oder lassen Sie es weg.</translation>
    </message>
    <message>
        <source>%1, in %2 × %3 cells of %4. About %5 MB to save and %6 MB to download, besides rivers, roads and buildings.</source>
        <translation>%1, in %2 × %3 Zellen zu je %4. Etwa %5 MB zu speichern und %6 MB herunterzuladen, ohne Flüsse, Straßen und Gebäude.</translation>
    </message>
    <message>
        <source>%1 is a region already. Replace it?</source>
        <translation>%1 ist bereits eine Region. Ersetzen?</translation>
    </message>
    <message>
        <source>Importing the place…</source>
        <translation>Der Ort wird importiert…</translation>
    </message>
    <message>
        <source>The place could not be imported.</source>
        <translation>Der Ort konnte nicht importiert werden.</translation>
    </message>
    <message>
        <source>The place was imported, with these notes:</source>
        <translation>Der Ort wurde importiert, mit diesen Hinweisen:</translation>
    </message>
</context>
<context>
    <name>talweg::ui::LandscapePanel</name>
    <message>
        <source>Erosion</source>
        <translation>Erosion</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Bedeckung</translation>
    </message>
    <message>
        <source>Rivers</source>
        <translation>Flüsse</translation>
    </message>
    <message>
        <source>Roads and towns</source>
        <translation>Straßen und Orte</translation>
    </message>
    <message>
        <source>Change Erosion</source>
        <translation>Erosion ändern</translation>
    </message>
    <message>
        <source>Erode the land</source>
        <translation>Land erodieren</translation>
    </message>
    <message>
        <source>Talus angle:</source>
        <translation>Schüttwinkel:</translation>
    </message>
    <message>
        <source>Slopes steeper than this crumble into scree.</source>
        <translation>Steilere Hänge zerfallen zu Geröll.</translation>
    </message>
    <message>
        <source>Strength:</source>
        <translation>Stärke:</translation>
    </message>
    <message>
        <source>How much of what is too steep slides in each iteration.</source>
        <translation>Wie viel von dem, was zu steil ist, in jedem Durchlauf abrutscht.</translation>
    </message>
    <message>
        <source>Iterations:</source>
        <translation>Durchläufe:</translation>
    </message>
    <message>
        <source>More of them carry the rubble further, and take longer.</source>
        <translation>Mehr davon tragen den Schutt weiter und dauern länger.</translation>
    </message>
    <message>
        <source>Gullies:</source>
        <translation>Rinnen:</translation>
    </message>
    <message>
        <source>Gullies and fans. They show in cells finer than the style&apos;s.</source>
        <translation>Rinnen und Schwemmfächer. Sie zeigen sich in Zellen, die feiner sind als die des Stils.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Compares the land before and after erosion. It changes only the view, never the export.</source>
        <translation>Vergleicht das Land vor und nach der Erosion. Ändert nur die Ansicht, nie den Export.</translation>
    </message>
    <message>
        <source>Change Cover</source>
        <translation>Bedeckung ändern</translation>
    </message>
    <message>
        <source>As the style learned it</source>
        <translation>Wie vom Stil gelernt</translation>
    </message>
    <message>
        <source>Takes cover and colours from the style&apos;s region, where it has them. Otherwise rules decide.</source>
        <translation>Übernimmt Bedeckung und Farben aus der Region des Stils, sofern vorhanden. Sonst entscheiden Regeln.</translation>
    </message>
    <message>
        <source>Forest:</source>
        <translation>Wald:</translation>
    </message>
    <message>
        <source>Less or more than the style would have.</source>
        <translation>Weniger oder mehr, als der Stil hätte.</translation>
    </message>
    <message>
        <source>Farmland:</source>
        <translation>Ackerland:</translation>
    </message>
    <message>
        <source>Tree line:</source>
        <translation>Baumgrenze:</translation>
    </message>
    <message>
        <source>No forest grows above it. Type 0 to let the style decide.</source>
        <translation>Darüber wächst kein Wald. Bei 0 entscheidet der Stil.</translation>
    </message>
    <message>
        <source>Snow line:</source>
        <translation>Schneegrenze:</translation>
    </message>
    <message>
        <source>Snow lies above it. Type 0 to let the style decide.</source>
        <translation>Darüber liegt Schnee. Bei 0 entscheidet der Stil.</translation>
    </message>
    <message>
        <source>Change Rivers</source>
        <translation>Flüsse ändern</translation>
    </message>
    <message>
        <source>Add rivers</source>
        <translation>Flüsse hinzufügen</translation>
    </message>
    <message>
        <source>Density:</source>
        <translation>Dichte:</translation>
    </message>
    <message>
        <source>From only the largest rivers to every brook.</source>
        <translation>Von nur den größten Flüssen bis zu jedem Bach.</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Breite:</translation>
    </message>
    <message>
        <source>At 100 % rivers are as wide as in nature.</source>
        <translation>Bei 100 % sind Flüsse so breit wie in der Natur.</translation>
    </message>
    <message>
        <source>Meanders:</source>
        <translation>Mäander:</translation>
    </message>
    <message>
        <source>How much rivers wind on flat ground.</source>
        <translation>Wie stark sich Flüsse in der Ebene winden.</translation>
    </message>
    <message>
        <source>Change Roads and Towns</source>
        <translation>Straßen und Orte ändern</translation>
    </message>
    <message>
        <source>Add roads and towns</source>
        <translation>Straßen und Orte hinzufügen</translation>
    </message>
    <message>
        <source>Towns:</source>
        <translation>Orte:</translation>
    </message>
    <message>
        <source>At 0 % there are only the towns that you place.</source>
        <translation>Bei 0 % gibt es nur die Orte, die Sie selbst setzen.</translation>
    </message>
    <message>
        <source>Steepest road:</source>
        <translation>Max. Steigung:</translation>
    </message>
    <message>
        <source>Where the ground is steeper, roads take hairpins.</source>
        <translation>Wo das Gelände steiler ist, verlaufen Straßen in Kehren.</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
</context>
<context>
    <name>talweg::ui::LegendDialog</name>
    <message>
        <source>Import “%1”</source>
        <translation>„%1“ importieren</translation>
    </message>
    <message>
        <source>What the file holds</source>
        <translation>Inhalt der Datei</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>In der Datei</translation>
    </message>
    <message>
        <source>Hexes</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Wird zu</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Talweg has guessed what each part of this map is. To correct a guess, select it and click what it should become.</source>
        <translation>Talweg hat geraten, was jeder Teil dieser Karte ist. Zum Berichtigen wählen Sie einen Eintrag und klicken an, was daraus werden soll.</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Hexes &amp;across:</source>
        <translation>Felder in der &amp;Breite:</translation>
    </message>
    <message>
        <source>Height of &amp;white:</source>
        <translation>Höhe von &amp;Weiß:</translation>
    </message>
    <message>
        <source>Reading the map…</source>
        <translation>Die Karte wird gelesen…</translation>
    </message>
    <message>
        <source>The map could not be read at this size.</source>
        <translation>Die Karte konnte in dieser Größe nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::LossPlot</name>
    <message>
        <source>Loss on held-out land (lower is better)</source>
        <translation>Verlust auf zurückgehaltenem Land (kleiner ist besser)</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MainWindow</name>
    <message>
        <source>Paint</source>
        <translation>Malen</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Startwerte</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Landschaft</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Bereiche</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MapPanel</name>
    <message>
        <source>The real region whose land this map takes after.</source>
        <translation>Die echte Region, der das Gelände dieser Karte ähnelt.</translation>
    </message>
    <message>
        <source>Style:</source>
        <translation>Stil:</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Stil ändern</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Each number gives other land from the same hexes.</source>
        <translation>Jede Zahl ergibt aus denselben Feldern ein anderes Gelände.</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>Zufälliger Startwert</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Startwert:</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Startwert ändern</translation>
    </message>
    <message>
        <source>Resize the map</source>
        <translation>Kartengröße ändern</translation>
    </message>
    <message>
        <source>Hexes:</source>
        <translation>Felder:</translation>
    </message>
    <message>
        <source>How much real ground one hex stands for.</source>
        <translation>Für wie viel echtes Gelände ein Feld steht.</translation>
    </message>
    <message>
        <source>Hex width:</source>
        <translation>Feldbreite:</translation>
    </message>
    <message>
        <source>Real size:</source>
        <translation>Echte Größe:</translation>
    </message>
    <message>
        <source>Change Hex Width</source>
        <translation>Feldbreite ändern</translation>
    </message>
    <message>
        <source>Shrinks the land to the size of a game&apos;s world, and keeps its slopes.</source>
        <translation>Verkleinert das Gelände auf die Größe einer Spielwelt und erhält seine Neigungen.</translation>
    </message>
    <message>
        <source>World scale:</source>
        <translation>Weltmaßstab:</translation>
    </message>
    <message>
        <source>World size:</source>
        <translation>Weltgröße:</translation>
    </message>
    <message>
        <source>Summit:</source>
        <translation>Gipfel:</translation>
    </message>
    <message>
        <source>Change World Scale</source>
        <translation>Weltmaßstab ändern</translation>
    </message>
    <message>
        <source>How strongly the reference picture shows.</source>
        <translation>Wie stark das Vorlagenbild zu sehen ist.</translation>
    </message>
    <message>
        <source>Picture:</source>
        <translation>Bild:</translation>
    </message>
    <message>
        <source>Fade Reference Picture</source>
        <translation>Deckkraft des Vorlagenbilds</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Größe ändern</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>East to west</source>
        <translation>Ost–West</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>In beide Richtungen</translation>
    </message>
    <message>
        <source>Makes the land at one edge go on at the opposite one, so that the map can be repeated.</source>
        <translation>Das Land an einem Rand setzt sich am gegenüberliegenden fort, sodass sich die Karte wiederholen lässt.</translation>
    </message>
    <message>
        <source>Wrap:</source>
        <translation>Randanschluss:</translation>
    </message>
    <message>
        <source>Change Wrap</source>
        <translation>Randanschluss ändern</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MapViews</name>
    <message>
        <source>Map controls</source>
        <translation>Kartensteuerung</translation>
    </message>
    <message>
        <source>3D view controls</source>
        <translation>Steuerung der 3D-Ansicht</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MethodCard</name>
    <message>
        <source>Real forms, and rivers that reach the sea.</source>
        <translation>Echte Formen und Flüsse, die das Meer erreichen.</translation>
    </message>
    <message>
        <source>Heights, roads, rivers and buildings, pixel by pixel.</source>
        <translation>Höhen, Straßen, Flüsse und Gebäude, Pixel für Pixel.</translation>
    </message>
    <message>
        <source>One small tile of heights and land cover.</source>
        <translation>Eine kleine Kachel mit Höhen und Bodenbedeckung.</translation>
    </message>
    <message>
        <source>Endless heights in the look of one region.</source>
        <translation>Endlose Höhen im Aussehen einer Region.</translation>
    </message>
    <message>
        <source>Endless heights with satellite colour.</source>
        <translation>Endlose Höhen mit Satellitenfarben.</translation>
    </message>
    <message>
        <source>Heights from five classes of hex.</source>
        <translation>Höhen aus fünf Arten von Feldern.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Bundled model</source>
        <translation>Mitgeliefertes Modell</translation>
    </message>
    <message>
        <source>Your model</source>
        <translation>Ihr Modell</translation>
    </message>
    <message>
        <source>Open in 3D</source>
        <translation>In 3D öffnen</translation>
    </message>
    <message>
        <source>Show this land as it is, to erode it and export it.</source>
        <translation>Zeigt das Land, wie es ist, zum Erodieren und Exportieren.</translation>
    </message>
    <message>
        <source>Use as Layout</source>
        <translation>Als Grundform verwenden</translation>
    </message>
    <message>
        <source>Start a map of small hexes that keeps these forms, with Talweg&apos;s detail and rivers that drain.</source>
        <translation>Beginnt eine Karte aus kleinen Feldern, die diese Formen behält, mit Talwegs Details und abfließenden Flüssen.</translation>
    </message>
    <message>
        <source>Trace into Hexes</source>
        <translation>In Felder umwandeln</translation>
    </message>
    <message>
        <source>Start a map of hexes that are large enough to paint.</source>
        <translation>Beginnt eine Karte mit Feldern, die groß genug zum Malen sind.</translation>
    </message>
    <message>
        <source>Generating…</source>
        <translation>Wird erzeugt…</translation>
    </message>
    <message>
        <source>%1 × %2 km, made in %3 s</source>
        <translation>%1 × %2 km, erzeugt in %3 s</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MethodsDialog</name>
    <message>
        <source>Compare the Methods</source>
        <translation>Methoden vergleichen</translation>
    </message>
    <message>
        <source>Surprise Me</source>
        <translation>Überrasch mich</translation>
    </message>
    <message>
        <source>Another Seed</source>
        <translation>Anderer Startwert</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Startwert %1</translation>
    </message>
</context>
<context>
    <name>talweg::ui::NewMapDialog</name>
    <message>
        <source>New Map</source>
        <translation>Neue Karte</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>Insel</translation>
    </message>
    <message>
        <source>Continent</source>
        <translation>Kontinent</translation>
    </message>
    <message>
        <source>Archipelago</source>
        <translation>Inselgruppe</translation>
    </message>
    <message>
        <source>Valley</source>
        <translation>Tal</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>&amp;Shuffle</source>
        <translation>&amp;Mischen</translation>
    </message>
    <message>
        <source>Show other maps of each kind</source>
        <translation>Andere Karten jeder Art zeigen</translation>
    </message>
    <message>
        <source>&amp;Hexes:</source>
        <translation>&amp;Felder:</translation>
    </message>
    <message>
        <source>C&amp;reate</source>
        <translation>&amp;Erstellen</translation>
    </message>
</context>
<context>
    <name>talweg::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>talweg::ui::PaintPanel</name>
    <message>
        <source>The size of the brush. The keys [ and ] change it too.</source>
        <translation>Die Größe des Pinsels. Auch die Tasten [ und ] ändern sie.</translation>
    </message>
    <message>
        <source>Size:</source>
        <translation>Größe:</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>Stufe:</translation>
    </message>
    <message>
        <source>The mean slope: about 5 % on a plain, and 60 % in high mountains.</source>
        <translation>Die mittlere Neigung: etwa 5 % in der Ebene und 60 % im Hochgebirge.</translation>
    </message>
    <message>
        <source>Slope:</source>
        <translation>Neigung:</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>The highest that the water may stand.</source>
        <translation>So hoch darf das Wasser höchstens stehen.</translation>
    </message>
    <message>
        <source>Level:</source>
        <translation>Pegel:</translation>
    </message>
    <message>
        <source>Style:</source>
        <translation>Stil:</translation>
    </message>
    <message>
        <source>The map&apos;s own</source>
        <translation>Stil der Karte</translation>
    </message>
    <message>
        <source>Cover:</source>
        <translation>Bedeckung:</translation>
    </message>
    <message>
        <source>Village</source>
        <translation>Dorf</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Stadt</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Großstadt</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ReferenceImage</name>
    <message>
        <source>it is not a PNG, JPEG, GIF or BMP picture</source>
        <translation>es ist kein PNG-, JPEG-, GIF- oder BMP-Bild</translation>
    </message>
</context>
<context>
    <name>talweg::ui::RegionMap</name>
    <message>
        <source>Map of the real place</source>
        <translation>Karte des echten Ortes</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ResizeDialog</name>
    <message>
        <source>Resize the Map</source>
        <translation>Kartengröße ändern</translation>
    </message>
    <message>
        <source>North-west</source>
        <translation>Nordwesten</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Norden</translation>
    </message>
    <message>
        <source>North-east</source>
        <translation>Nordosten</translation>
    </message>
    <message>
        <source>West</source>
        <translation>Westen</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Osten</translation>
    </message>
    <message>
        <source>South-west</source>
        <translation>Südwesten</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Süden</translation>
    </message>
    <message>
        <source>South-east</source>
        <translation>Südosten</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Hexes:</source>
        <translation>Felder:</translation>
    </message>
    <message>
        <source>Real size:</source>
        <translation>Echte Größe:</translation>
    </message>
    <message>
        <source>Keep in place:</source>
        <translation>Verankern:</translation>
    </message>
    <message>
        <source>&amp;Resize</source>
        <translation>Größe än&amp;dern</translation>
    </message>
</context>
<context>
    <name>talweg::ui::SeedStrip</name>
    <message>
        <source>Other seeds</source>
        <translation>Andere Startwerte</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Show the next seeds</source>
        <translation>Die nächsten Startwerte zeigen</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Startwert ändern</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ServersDialog</name>
    <message>
        <source>Servers</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>As the system says</source>
        <translation>Wie im System eingestellt</translation>
    </message>
    <message>
        <source>Proxy:</source>
        <translation>Proxy:</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The servers could not be saved.</source>
        <translation>Die Server konnten nicht gespeichert werden.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::SettingForm</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
</context>
<context>
    <name>talweg::ui::SourceRow</name>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Download: %1</source>
        <translation>Herunterladen: %1</translation>
    </message>
    <message>
        <source>Local files</source>
        <translation>Lokale Dateien</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>No file is chosen.</source>
        <translation>Keine Datei gewählt.</translation>
    </message>
    <message>
        <source>Your own address: check its licence.</source>
        <translation>Ihre eigene Adresse: Prüfen Sie deren Lizenz.</translation>
    </message>
    <message>
        <source>Licence: %1. Commercial use is allowed, with credit.</source>
        <translation>Lizenz: %1. Kommerzielle Nutzung ist mit Quellenangabe erlaubt.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::StatusBar</name>
    <message>
        <source>Hex %1, %2</source>
        <translation>Feld %1, %2</translation>
    </message>
    <message>
        <source>Height %1</source>
        <translation>Höhe %1</translation>
    </message>
    <message>
        <source>Shaping the land…</source>
        <translation>Das Gelände wird geformt…</translation>
    </message>
    <message>
        <source>%1 × %2 cells of %3</source>
        <translation>%1 × %2 Zellen zu je %3</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export läuft…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>talweg::ui::StylePanel</name>
    <message>
        <source>Cell:</source>
        <translation>Zelle:</translation>
    </message>
    <message>
        <source>Source:</source>
        <translation>Quelle:</translation>
    </message>
    <message>
        <source>Credit:</source>
        <translation>Nachweis:</translation>
    </message>
    <message>
        <source>bundled</source>
        <translation>mitgeliefert</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>eigener</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Stile</translation>
    </message>
    <message>
        <source>About the style</source>
        <translation>Über den Stil</translation>
    </message>
    <message>
        <source>Use for This Map</source>
        <translation>Für diese Karte verwenden</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Train a Style…</source>
        <translation>Stil trainieren…</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Stil ändern</translation>
    </message>
    <message>
        <source>Import a Style</source>
        <translation>Stil importieren</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>The style could not be imported.</source>
        <translation>Der Stil konnte nicht importiert werden.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>The style needs another name than its file&apos;s.</source>
        <translation>Der Stil braucht einen anderen Namen als seine Datei.</translation>
    </message>
    <message>
        <source>Export a Style</source>
        <translation>Stil exportieren</translation>
    </message>
    <message>
        <source>The style could not be exported.</source>
        <translation>Der Stil konnte nicht exportiert werden.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>The open map follows. Other maps will still ask for the old name.</source>
        <translation>Die geöffnete Karte wird angepasst. Andere Karten suchen weiter nach dem alten Namen.</translation>
    </message>
    <message>
        <source>The style could not be renamed.</source>
        <translation>Der Stil konnte nicht umbenannt werden.</translation>
    </message>
    <message>
        <source>Follow a Renamed Style</source>
        <translation>Neuen Stilnamen übernehmen</translation>
    </message>
    <message>
        <source>Delete the style “%1”? This cannot be undone.</source>
        <translation>Den Stil „%1“ löschen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>The open map uses it.</source>
        <translation>Die geöffnete Karte verwendet ihn.</translation>
    </message>
    <message>
        <source>The style could not be deleted.</source>
        <translation>Der Stil konnte nicht gelöscht werden.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::TrainingDialog</name>
    <message>
        <source>Interrupted</source>
        <translation>Unterbrochen</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Reading the land…</source>
        <translation>Gelände wird gelesen…</translation>
    </message>
    <message>
        <source>About %1 left</source>
        <translation>Noch etwa %1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausieren</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Cancel Training</source>
        <translation>Training abbrechen</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>Echt</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Erzeugt</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>You can go on with your map while a style is trained.</source>
        <translation>Während ein Stil trainiert wird, können Sie an Ihrer Karte weiterarbeiten.</translation>
    </message>
    <message>
        <source>Throw away what “%1” has learned?</source>
        <translation>Verwerfen, was „%1“ gelernt hat?</translation>
    </message>
    <message>
        <source>Train a Style or a Method</source>
        <translation>Stil oder Methode trainieren</translation>
    </message>
    <message>
        <source>Training loss (a GAN&apos;s need not fall)</source>
        <translation>Trainingsverlust (bei einem GAN muss er nicht fallen)</translation>
    </message>
</context>
<context>
    <name>talweg::ui::TrainingForm</name>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Learn from:</source>
        <translation>Lernen von:</translation>
    </message>
    <message>
        <source>The longest time to learn for. It stops sooner if it no longer improves.</source>
        <translation>Die längste Lernzeit. Ohne weitere Fortschritte endet das Training früher.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Description:</source>
        <translation>Beschreibung:</translation>
    </message>
    <message>
        <source>Minutes:</source>
        <translation>Minuten:</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Choose Elevation Files</source>
        <translation>Höhendateien wählen</translation>
    </message>
    <message>
        <source>Add a Region…</source>
        <translation>Region hinzufügen…</translation>
    </message>
    <message>
        <source>Choose a Region&apos;s Folder</source>
        <translation>Ordner einer Region wählen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add a region or elevation files.</source>
        <translation>Fügen Sie eine Region oder Höhendateien hinzu.</translation>
    </message>
    <message>
        <source>A Talweg style</source>
        <translation>Einen Talweg-Stil</translation>
    </message>
    <message>
        <source>Small: minutes on a laptop</source>
        <translation>Klein: Minuten auf einem Laptop</translation>
    </message>
    <message>
        <source>Paper: hours on a GPU</source>
        <translation>Wie im Artikel: Stunden auf einer GPU</translation>
    </message>
    <message>
        <source>A deeper network makes larger forms, and learns more slowly.</source>
        <translation>Ein tieferes Netz erzeugt größere Formen und lernt langsamer.</translation>
    </message>
    <message>
        <source>Train:</source>
        <translation>Trainieren:</translation>
    </message>
    <message>
        <source>Preset:</source>
        <translation>Vorgabe:</translation>
    </message>
    <message>
        <source>Depth:</source>
        <translation>Tiefe:</translation>
    </message>
    <message>
        <source>Replace your model of %1 when this training ends?</source>
        <translation>Ihr Modell von %1 am Ende dieses Trainings ersetzen?</translation>
    </message>
</context>
<context>
    <name>talweg::ui::Viewport</name>
    <message>
        <source>3D view</source>
        <translation>3D-Ansicht</translation>
    </message>
    <message>
        <source>Shaded map</source>
        <translation>Schattierte Karte</translation>
    </message>
    <message>
        <source>Arrow keys turn, Shift and arrow keys pan, plus and minus zoom, Home shows the whole map.</source>
        <translation>Pfeiltasten drehen, Umschalt und Pfeiltasten verschieben, Plus und Minus zoomen, Pos1 zeigt die ganze Karte.</translation>
    </message>
    <message>
        <source>OpenGL is not available, so this is a shaded map instead of the 3D view.</source>
        <translation>OpenGL ist nicht verfügbar; statt der 3D-Ansicht sehen Sie eine schattierte Karte.</translation>
    </message>
    <message>
        <source>W A S D: fly · Q E: down, up · Shift: faster · Right drag: look</source>
        <translation>W A S D: fliegen · Q E: ab, auf · Umschalt: schneller · Rechts ziehen: umsehen</translation>
    </message>
    <message>
        <source>W A S D: walk · Shift: faster · Right drag: look</source>
        <translation>W A S D: gehen · Umschalt: schneller · Rechts ziehen: umsehen</translation>
    </message>
    <message>
        <source>Drag: paint · Right drag: turn · Middle drag: pan · Wheel: zoom</source>
        <translation>Ziehen: malen · Rechts: drehen · Mitte: verschieben · Rad: zoomen</translation>
    </message>
    <message>
        <source>Drag: turn · Shift+drag: pan · Wheel: zoom</source>
        <translation>Ziehen: drehen · Umschalt+Ziehen: verschieben · Rad: zoomen</translation>
    </message>
</context>
<context>
    <name>talweg::ui::WorldMap</name>
    <message>
        <source>World map</source>
        <translation>Weltkarte</translation>
    </message>
</context>
</TS>
