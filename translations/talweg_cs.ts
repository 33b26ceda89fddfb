<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs_CZ" sourcelanguage="en">
    <extra-note>Machine-made: translated by a language model, and not checked by a native speaker.</extra-note>
<context>
    <name>CoverClass</name>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>Tráva</translation>
    </message>
    <message>
        <source>Farmland</source>
        <translation>Pole</translation>
    </message>
    <message>
        <source>Scrub</source>
        <translation>Křoviny</translation>
    </message>
    <message>
        <source>Forest</source>
        <translation>Les</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Skála</translation>
    </message>
    <message>
        <source>Scree</source>
        <translation>Suť</translation>
    </message>
    <message>
        <source>Sand</source>
        <translation>Písek</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>Sníh</translation>
    </message>
    <message>
        <source>Wetland</source>
        <translation>Mokřad</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Voda</translation>
    </message>
    <message>
        <source>Built-up</source>
        <translation>Zástavba</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Open Folder</source>
        <translation>Otevřít složku</translation>
    </message>
    <message>
        <source>Save a Screenshot</source>
        <translation>Uložit snímek</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Obrázky</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Ukládá se…</translation>
    </message>
    <message>
        <source>The screenshot could not be saved.</source>
        <translation>Snímek se nepodařilo uložit.</translation>
    </message>
    <message>
        <source>Saved the screenshot as %1</source>
        <translation>Snímek byl uložen jako %1</translation>
    </message>
    <message>
        <source>The land cannot be exported.</source>
        <translation>Krajinu nelze exportovat.</translation>
    </message>
    <message>
        <source>These files exist already in “%1”. Replace them?</source>
        <translation>Tyto soubory už ve složce „%1“ existují. Nahradit je?</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>a další (%1)</translation>
    </message>
    <message>
        <source>Export Settings</source>
        <translation>Nastavení exportu</translation>
    </message>
    <message>
        <source>How to Import</source>
        <translation>Jak importovat</translation>
    </message>
    <message>
        <source>Exported %1 to %2</source>
        <translation>Exportováno %1 do %2</translation>
    </message>
    <message>
        <source>The export was cancelled. Earlier files are as they were.</source>
        <translation>Export byl zrušen. Dřívější soubory zůstaly beze změny.</translation>
    </message>
    <message>
        <source>The export failed. Earlier files are as they were.</source>
        <translation>Export se nezdařil. Dřívější soubory zůstaly beze změny.</translation>
    </message>
    <message>
        <source>“%1” is still being exported. Stop that export?</source>
        <translation>„%1“ se stále exportuje. Zastavit tento export?</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>Width</source>
        <translation>Šířka</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Výška</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Kind of land</source>
        <translation>Druh krajiny</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>Velikost štětce</translation>
    </message>
    <message>
        <source>Use the tool</source>
        <translation>Použít nástroj</translation>
    </message>
    <message>
        <source>Left button, or Enter</source>
        <translation>Levé tlačítko nebo Enter</translation>
    </message>
    <message>
        <source>Pick a kind of land</source>
        <translation>Nabrat druh krajiny</translation>
    </message>
    <message>
        <source>Right button</source>
        <translation>Pravé tlačítko</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Posun</translation>
    </message>
    <message>
        <source>Middle button, Space + drag, or Ctrl + arrows</source>
        <translation>Prostřední tlačítko, mezerník + tažení nebo Ctrl + šipky</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Přiblížení</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Kolečko</translation>
    </message>
    <message>
        <source>Move from hex to hex</source>
        <translation>Pohyb po hexech</translation>
    </message>
    <message>
        <source>Arrows; hold Shift to drag</source>
        <translation>Šipky; se Shiftem tažení</translation>
    </message>
    <message>
        <source>Cancel a stroke</source>
        <translation>Zrušit tah</translation>
    </message>
    <message>
        <source>Left button</source>
        <translation>Levé tlačítko</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Otáčení</translation>
    </message>
    <message>
        <source>Right button, Alt + left button, or arrows</source>
        <translation>Pravé tlačítko, Alt + levé tlačítko nebo šipky</translation>
    </message>
    <message>
        <source>Middle button, or Shift + right button</source>
        <translation>Prostřední tlačítko nebo Shift + pravé tlačítko</translation>
    </message>
    <message>
        <source>Wheel, or + and −</source>
        <translation>Kolečko nebo + a −</translation>
    </message>
    <message>
        <source>Fly and walk</source>
        <translation>Let a chůze</translation>
    </message>
    <message>
        <source>W A S D; Q and E for down and up</source>
        <translation>W A S D; Q dolů a E nahoru</translation>
    </message>
    <message>
        <source>Mouse and Keyboard</source>
        <translation>Myš a klávesnice</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Nástroje</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>Na mapě</translation>
    </message>
    <message>
        <source>In the 3D view</source>
        <translation>Ve 3D pohledu</translation>
    </message>
    <message>
        <source>Paint a map in hexes, and get terrain that was learned from real places.</source>
        <translation>Namalujte mapu z hexů a získejte terén naučený ze skutečných míst.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. The translations are machine-made.</source>
        <translation>Svobodný software pod licencí MIT. Překlady jsou strojové.</translation>
    </message>
</context>
<context>
    <name>HexClass</name>
    <message>
        <source>Ocean</source>
        <translation>Oceán</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Pobřeží</translation>
    </message>
    <message>
        <source>Plains</source>
        <translation>Roviny</translation>
    </message>
    <message>
        <source>Hills</source>
        <translation>Kopce</translation>
    </message>
    <message>
        <source>Mountains</source>
        <translation>Hory</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>Jezero</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Zpět</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>Z&amp;novu</translation>
    </message>
    <message>
        <source>The clipboard holds no hexes.</source>
        <translation>Ve schránce nejsou žádné hexy.</translation>
    </message>
    <message>
        <source>Choose a Picture to Paint Over</source>
        <translation>Vyberte obrázek jako předlohu</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Obrázky</translation>
    </message>
    <message>
        <source>Choose Reference Picture</source>
        <translation>Výběr předlohy</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Vyj&amp;mout</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Vyjmutí</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopírovat</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>V&amp;ložit</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Smazat</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Smazání</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Vybrat &amp;vše</translation>
    </message>
    <message>
        <source>Select &amp;None</source>
        <translation>Z&amp;rušit výběr</translation>
    </message>
    <message>
        <source>&amp;Resize…</source>
        <translation>Změnit &amp;velikost…</translation>
    </message>
    <message>
        <source>Random &amp;Seed</source>
        <translation>Náhodné &amp;semínko</translation>
    </message>
    <message>
        <source>Reference &amp;Picture…</source>
        <translation>&amp;Předloha…</translation>
    </message>
    <message>
        <source>Re&amp;move Reference Picture</source>
        <translation>&amp;Odebrat předlohu</translation>
    </message>
    <message>
        <source>Remove Reference Picture</source>
        <translation>Odebrání předlohy</translation>
    </message>
    <message>
        <source>&amp;Kind of Land</source>
        <translation>&amp;Druh krajiny</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>&amp;Větší štětec</translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation>&amp;Menší štětec</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vymazat seznam</translation>
    </message>
    <message>
        <source>&amp;New Map…</source>
        <translation>&amp;Nová mapa…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Otevřít…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Otevřít ne&amp;dávné</translation>
    </message>
    <message>
        <source>&amp;Import a Real Place…</source>
        <translation>&amp;Importovat skutečné místo…</translation>
    </message>
    <message>
        <source>&amp;Trace the Place into Hexes</source>
        <translation>&amp;Převést místo na hexy</translation>
    </message>
    <message>
        <source>&amp;Close the Place</source>
        <translation>&amp;Zavřít místo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Uložit</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Uložit &amp;jako…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>U&amp;končit</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keyboard</source>
        <translation>&amp;Myš a klávesnice</translation>
    </message>
    <message>
        <source>&amp;About Talweg</source>
        <translation>&amp;O aplikaci Talweg</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>O knihovně &amp;Qt</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Lišta nástrojů</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportovat…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Soubor</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Úp&amp;ravy</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Zobrazení</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Mapa</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Nástroje</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ná&amp;pověda</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Přiblížit</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Oddálit</translation>
    </message>
    <message>
        <source>&amp;Whole Map</source>
        <translation>&amp;Celá mapa</translation>
    </message>
    <message>
        <source>&amp;Relief</source>
        <translation>&amp;Reliéf</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Mřížka</translation>
    </message>
    <message>
        <source>S&amp;ymbols</source>
        <translation>S&amp;ymboly</translation>
    </message>
    <message>
        <source>Or&amp;bit</source>
        <translation>O&amp;blet</translation>
    </message>
    <message>
        <source>&amp;Fly</source>
        <translation>&amp;Let</translation>
    </message>
    <message>
        <source>Wal&amp;k</source>
        <translation>C&amp;hůze</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>Př&amp;ekryvy</translation>
    </message>
    <message>
        <source>&amp;Wireframe</source>
        <translation>&amp;Drátěný model</translation>
    </message>
    <message>
        <source>&amp;Contours</source>
        <translation>&amp;Vrstevnice</translation>
    </message>
    <message>
        <source>&amp;Slope</source>
        <translation>&amp;Sklon</translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation>Převýšení</translation>
    </message>
    <message>
        <source>Vertical exaggeration. It changes only the view, never the export.</source>
        <translation>Převýšení. Mění jen pohled, nikdy export.</translation>
    </message>
    <message>
        <source>Reset the &amp;Camera</source>
        <translation>Výchozí &amp;kamera</translation>
    </message>
    <message>
        <source>Paint in &amp;3D</source>
        <translation>Malovat ve &amp;3D</translation>
    </message>
    <message>
        <source>Paint in 3D. When this is off, the left button turns the view.</source>
        <translation>Malovat ve 3D. Je-li to vypnuto, levé tlačítko otáčí pohledem.</translation>
    </message>
    <message>
        <source>Save a &amp;Screenshot…</source>
        <translation>Uložit &amp;snímek…</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>P&amp;anely</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>&amp;Obnovit rozložení</translation>
    </message>
    <message>
        <source>F&amp;ull Screen</source>
        <translation>Celá obra&amp;zovka</translation>
    </message>
    <message>
        <source>As the &amp;Desktop</source>
        <translation>Podle &amp;systému</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Vzhled</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>S&amp;větlý</translation>
    </message>
    <message>
        <source>D&amp;ark</source>
        <translation>&amp;Tmavý</translation>
    </message>
    <message>
        <source>%1 (machine-made)</source>
        <translation>%1 (strojový překlad)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Jazyk</translation>
    </message>
    <message>
        <source>&amp;Styles</source>
        <translation>S&amp;tyly</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportovat…</translation>
    </message>
    <message>
        <source>Export A&amp;gain</source>
        <translation>Exportovat zno&amp;vu</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Step %1</source>
        <translation>Krok %1</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Není dostatek paměti.</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>„%1“ už existuje. Chcete jej nahradit?</translation>
    </message>
</context>
<context>
    <name>MethodCommands</name>
    <message>
        <source>Keeping the land…</source>
        <translation>Ukládá se krajina…</translation>
    </message>
    <message>
        <source>The land could not be kept.</source>
        <translation>Krajinu se nepodařilo uložit.</translation>
    </message>
    <message>
        <source>Tracing the land into hexes…</source>
        <translation>Krajina se převádí na hexy…</translation>
    </message>
    <message>
        <source>The land could not be traced.</source>
        <translation>Krajinu se nepodařilo převést.</translation>
    </message>
    <message>
        <source>The methods need the map&apos;s styles.</source>
        <translation>Metody potřebují styly této mapy.</translation>
    </message>
    <message>
        <source>&amp;Compare the Methods…</source>
        <translation>Porovnat &amp;metody…</translation>
    </message>
    <message>
        <source>&amp;Surprise Me…</source>
        <translation>Pře&amp;kvap mě…</translation>
    </message>
</context>
<context>
    <name>Notices</name>
    <message>
        <source>Pick a kind of land on the left, and drag on the map: the 3D view follows. Drag with the right button to turn it. When you like your island, click Export.</source>
        <translation>Vlevo vyberte druh krajiny a táhněte po mapě: 3D pohled se přizpůsobí. Otočíte jím tažením pravým tlačítkem. Až se vám ostrov bude líbit, klikněte na Exportovat.</translation>
    </message>
    <message>
        <source>Replace Missing Styles</source>
        <translation>Nahrazení chybějících stylů</translation>
    </message>
    <message>
        <source>The land could not be made.</source>
        <translation>Krajinu se nepodařilo vytvořit.</translation>
    </message>
    <message>
        <source>This map needs a style that is missing: %1. The map has been left as it is.</source>
        <translation>Tato mapa potřebuje styl, který chybí: %1. Mapa zůstala beze změny.</translation>
    </message>
    <message>
        <source>Look Again</source>
        <translation>Hledat znovu</translation>
    </message>
    <message>
        <source>Use the Default Style</source>
        <translation>Použít výchozí styl</translation>
    </message>
    <message>
        <source>A style has changed since this map was saved: %1.</source>
        <translation>Od uložení této mapy se změnil styl: %1.</translation>
    </message>
    <message>
        <source>This map was saved with another version of the generator.</source>
        <translation>Tato mapa byla uložena s jinou verzí generátoru.</translation>
    </message>
    <message>
        <source>Its land may differ from what you saw or exported then.</source>
        <translation>Její krajina se může lišit od té, kterou jste tehdy viděli nebo exportovali.</translation>
    </message>
    <message>
        <source>%1: %2, with its summit at %3.</source>
        <translation>%1: %2, nejvyšší bod %3.</translation>
    </message>
    <message>
        <source>Trace into Hexes</source>
        <translation>Převést na hexy</translation>
    </message>
    <message>
        <source>Back to My Map</source>
        <translation>Zpět na mou mapu</translation>
    </message>
    <message>
        <source>The reference picture cannot be shown.</source>
        <translation>Předlohu nelze zobrazit.</translation>
    </message>
    <message>
        <source>Autosave is not working, so save often.</source>
        <translation>Automatické ukládání nefunguje, proto ukládejte často.</translation>
    </message>
    <message>
        <source>This project&apos;s region cannot be opened. The project has been left as it is.</source>
        <translation>Oblast tohoto projektu nelze otevřít. Projekt zůstal beze změny.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Vyhledat…</translation>
    </message>
</context>
<context>
    <name>ProjectFiles</name>
    <message>
        <source>Opening “%1”…</source>
        <translation>Otevírá se „%1“…</translation>
    </message>
    <message>
        <source>The file could not be opened. It has been left as it is.</source>
        <translation>Soubor se nepodařilo otevřít. Zůstal beze změny.</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>Ostrov</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Všechny soubory</translation>
    </message>
    <message>
        <source>Talweg maps</source>
        <translation>Mapy Talwegu</translation>
    </message>
    <message>
        <source>Other tools&apos; maps and pictures</source>
        <translation>Mapy z jiných nástrojů a obrázky</translation>
    </message>
    <message>
        <source>Open a Map, a Region or an Elevation File</source>
        <translation>Otevřít mapu, oblast nebo soubor s výškami</translation>
    </message>
    <message>
        <source>Tracing the place into hexes…</source>
        <translation>Místo se převádí na hexy…</translation>
    </message>
    <message>
        <source>The place could not be traced.</source>
        <translation>Místo se nepodařilo převést.</translation>
    </message>
    <message>
        <source>Save the Map</source>
        <translation>Uložit mapu</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Ukládá se…</translation>
    </message>
    <message>
        <source>The map could not be saved. The file on disk is unchanged.</source>
        <translation>Mapu se nepodařilo uložit. Soubor na disku se nezměnil.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Uložit změny v mapě „%1“?</translation>
    </message>
    <message>
        <source>Talweg ended before “%1” was saved. A copy from %2 was kept.</source>
        <translation>Talweg skončil dříve, než byla mapa „%1“ uložena. Zachovala se kopie z %2.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Bez názvu</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Obnovit</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Později</translation>
    </message>
    <message>
        <source>Choose the Region&apos;s region.json, or an Elevation File</source>
        <translation>Vyberte region.json oblasti nebo výškový soubor</translation>
    </message>
    <message>
        <source>Locate Region</source>
        <translation>Vyhledání oblasti</translation>
    </message>
</context>
<context>
    <name>StyleNames</name>
    <message>
        <source>Give the style a name.</source>
        <translation>Pojmenujte styl.</translation>
    </message>
    <message>
        <source>A name must be short, must not start with a dot, and cannot hold any of %1</source>
        <translation>Název musí být krátký, nesmí začínat tečkou ani obsahovat znaky %1</translation>
    </message>
    <message>
        <source>A bundled style has this name.</source>
        <translation>Tento název má přibalený styl.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>You have a style named “%1” already. Replace it?</source>
        <translation>Styl s názvem „%1“ už máte. Nahradit ho?</translation>
    </message>
</context>
<context>
    <name>StylesMenu</name>
    <message>
        <source>Throw away the interrupted training?</source>
        <translation>Zahodit přerušené trénování?</translation>
    </message>
    <message>
        <source>Training was interrupted: %1.</source>
        <translation>Trénování bylo přerušeno: %1.</translation>
    </message>
    <message>
        <source>Resume Training</source>
        <translation>Pokračovat v trénování</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Zahodit</translation>
    </message>
    <message>
        <source>The style “%1” could not be trained.</source>
        <translation>Styl „%1“ se nepodařilo natrénovat.</translation>
    </message>
    <message>
        <source>The style “%1” is ready.</source>
        <translation>Styl „%1“ je hotový.</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>Použít</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Styly</translation>
    </message>
    <message>
        <source>&amp;Browse the Styles</source>
        <translation>&amp;Procházet styly</translation>
    </message>
    <message>
        <source>&amp;Import a Style…</source>
        <translation>&amp;Importovat styl…</translation>
    </message>
    <message>
        <source>The method %1 could not be trained.</source>
        <translation>Metodu %1 se nepodařilo natrénovat.</translation>
    </message>
    <message>
        <source>Your model of %1 is ready, and is used from now on.</source>
        <translation>Váš model metody %1 je hotov a od nynějška se používá.</translation>
    </message>
    <message>
        <source>&amp;Train a Style or a Method…</source>
        <translation>&amp;Natrénovat styl nebo metodu…</translation>
    </message>
</context>
<context>
    <name>Tool</name>
    <message>
        <source>Brush</source>
        <translation>Štětec</translation>
    </message>
    <message>
        <source>Drag on the map or in the 3D view to paint land.</source>
        <translation>Krajinu malujte tažením po mapě nebo ve 3D pohledu.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Výplň</translation>
    </message>
    <message>
        <source>Click to repaint all joined hexes of one kind.</source>
        <translation>Kliknutím přemalujete všechny sousedící hexy téhož druhu.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Úsečka</translation>
    </message>
    <message>
        <source>Drag to paint a straight line of hexes.</source>
        <translation>Tažením namalujete rovnou řadu hexů.</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>Kapátko</translation>
    </message>
    <message>
        <source>Click a hex to paint with its kind of land. A right click on the map does so with any tool.</source>
        <translation>Kliknutím na hex naberete jeho druh krajiny. Pravé tlačítko to na mapě umí s každým nástrojem.</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>Jezero</translation>
    </message>
    <message>
        <source>Drag over land to paint a lake.</source>
        <translation>Tažením po pevnině namalujete jezero.</translation>
    </message>
    <message>
        <source>River</source>
        <translation>Řeka</translation>
    </message>
    <message>
        <source>Drag from a spring to the sea or a lake. Ctrl+click removes a line.</source>
        <translation>Táhněte od pramene k moři nebo jezeru. Ctrl+kliknutí čáru odstraní.</translation>
    </message>
    <message>
        <source>Ridge</source>
        <translation>Hřeben</translation>
    </message>
    <message>
        <source>Drag along the crest. Ctrl+click removes a line.</source>
        <translation>Táhněte podél hřebene. Ctrl+kliknutí čáru odstraní.</translation>
    </message>
    <message>
        <source>Remove Line</source>
        <translation>Odstranění čáry</translation>
    </message>
    <message>
        <source>Style Brush</source>
        <translation>Štětec stylů</translation>
    </message>
    <message>
        <source>Drag to give a part of the map the look of another region.</source>
        <translation>Tažením dáte části mapy vzhled jiné oblasti.</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>Guma</translation>
    </message>
    <message>
        <source>Raise</source>
        <translation>Zvýšit</translation>
    </message>
    <message>
        <source>Each stroke lifts the land by one step.</source>
        <translation>Každý tah zvedne krajinu o jeden krok.</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Snížit</translation>
    </message>
    <message>
        <source>Each stroke sinks the land by one step.</source>
        <translation>Každý tah sníží krajinu o jeden krok.</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Vyhladit</translation>
    </message>
    <message>
        <source>Drag to bring each hex closer to its neighbours&apos; height.</source>
        <translation>Tažením přiblížíte výšku každého hexu jeho sousedům.</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>Zarovnat</translation>
    </message>
    <message>
        <source>Drag to spread the height of the hex where you start.</source>
        <translation>Tažením rozšíříte výšku hexu, na kterém začnete.</translation>
    </message>
    <message>
        <source>Ruggedness</source>
        <translation>Členitost</translation>
    </message>
    <message>
        <source>Drag to make the land gentle or craggy at the same height.</source>
        <translation>Tažením učiníte krajinu mírnou nebo rozeklanou při stejné výšce.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Výběr</translation>
    </message>
    <message>
        <source>Click where the pasted hexes should go.</source>
        <translation>Klikněte tam, kam mají vložené hexy přijít.</translation>
    </message>
    <message>
        <source>Drag to select; Shift adds and Ctrl takes away. Drag a selection to move it.</source>
        <translation>Vybírejte tažením; Shift přidává, Ctrl ubírá. Tažením výběru jej přesunete.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Přesun</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Vložení</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Silnice</translation>
    </message>
    <message>
        <source>Drag where the road should go. Ctrl+click removes a line.</source>
        <translation>Táhněte tudy, kudy má vést silnice. Ctrl+kliknutí čáru odstraní.</translation>
    </message>
    <message>
        <source>Cover Brush</source>
        <translation>Štětec pokryvu</translation>
    </message>
    <message>
        <source>Drag over land to paint forest, fields, rock or snow.</source>
        <translation>Tažením po souši malujete les, pole, skálu nebo sníh.</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Město</translation>
    </message>
    <message>
        <source>Click to place a town or to resize one, and drag to move it. Ctrl+click removes it.</source>
        <translation>Kliknutím sídlo umístíte nebo změníte jeho velikost, tažením ho přesunete. Ctrl+kliknutí ho odstraní.</translation>
    </message>
    <message>
        <source>Remove Town</source>
        <translation>Odstranění sídla</translation>
    </message>
    <message>
        <source>Drag to remove lines and towns, and the heights, ruggedness, cover and styles that you set.</source>
        <translation>Tažením odstraníte čáry a sídla i výšky, členitost, pokryv a styly, které jste nastavili.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::Annotations</name>
    <message>
        <source>N</source>
        <extracomment>North, on a compass</extracomment>
        <translation>S</translation>
    </message>
    <message>
        <source>Contours every %1 m</source>
        <translation>Vrstevnice po %1 m</translation>
    </message>
</context>
<context>
    <name>talweg::ui::BoxPicker</name>
    <message>
        <source>Width</source>
        <translation>Šířka</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Výška</translation>
    </message>
    <message>
        <source>West, south, east, north, or paste a box</source>
        <translation>Západ, jih, východ, sever, nebo vložte výřez</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>Zeměpisná šířka, délka</translation>
    </message>
    <message>
        <source>Drag a box. The wheel zooms, and the right button pans. Map: NASA and NOAA.</source>
        <translation>Tažením vyznačte výřez. Kolečko přibližuje, pravé tlačítko posouvá. Mapa: NASA a NOAA.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Přiblížit</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Oddálit</translation>
    </message>
    <message>
        <source>&amp;Box:</source>
        <translation>&amp;Výřez:</translation>
    </message>
    <message>
        <source>Ce&amp;ntre and size:</source>
        <translation>S&amp;třed a rozměr:</translation>
    </message>
    <message>
        <source>The centre is not a latitude and a longitude.</source>
        <translation>Střed není zadán zeměpisnou šířkou a délkou.</translation>
    </message>
    <message>
        <source>That is not a box. Give west, south, east and north in degrees.</source>
        <translation>To není výřez. Zadejte západ, jih, východ a sever ve stupních.</translation>
    </message>
    <message>
        <source>The box is off the Earth. Longitudes run to 180 and latitudes to 90.</source>
        <translation>Výřez leží mimo Zemi. Délky sahají do 180 a šířky do 90.</translation>
    </message>
    <message>
        <source>The box is empty.</source>
        <translation>Výřez je prázdný.</translation>
    </message>
    <message>
        <source>South and north are swapped.</source>
        <translation>Jih a sever jsou prohozené.</translation>
    </message>
    <message>
        <source>West and east are swapped.</source>
        <translation>Západ a východ jsou prohozené.</translation>
    </message>
    <message>
        <source>The box is too large: %1. A side may be %2 at most.</source>
        <translation>Výřez je příliš velký: %1. Strana smí mít nejvýše %2.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Bez názvu</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ExportDialog</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportovat</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Jiná</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Procházet…</translation>
    </message>
    <message>
        <source>F&amp;ile:</source>
        <translation>&amp;Soubor:</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>&amp;Velikost:</translation>
    </message>
    <message>
        <source>Cells:</source>
        <translation>Buňky:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formát:</translation>
    </message>
    <message>
        <source>“%1” is not a folder.</source>
        <translation>„%1“ není složka.</translation>
    </message>
    <message>
        <source>You may not write to “%1”.</source>
        <translation>Do „%1“ nemáte právo zapisovat.</translation>
    </message>
    <message>
        <source>No engine: plain files</source>
        <translation>Žádný engine: obyčejné soubory</translation>
    </message>
    <message>
        <source>PNG, 16-bit grey</source>
        <translation>PNG, 16bitová šedá</translation>
    </message>
    <message>
        <source>RAW, 16-bit</source>
        <translation>RAW, 16 bitů</translation>
    </message>
    <message>
        <source>GeoTIFF, in metres</source>
        <translation>GeoTIFF, v metrech</translation>
    </message>
    <message>
        <source>OpenEXR, in metres</source>
        <translation>OpenEXR, v metrech</translation>
    </message>
    <message>
        <source>ESRI ASCII grid</source>
        <translation>Mřížka ESRI ASCII</translation>
    </message>
    <message>
        <source>PGM, 16-bit grey</source>
        <translation>PGM, 16bitová šedá</translation>
    </message>
    <message>
        <source>glTF mesh</source>
        <translation>Síť glTF</translation>
    </message>
    <message>
        <source>OBJ mesh</source>
        <translation>Síť OBJ</translation>
    </message>
    <message>
        <source>STL mesh, for 3D printing</source>
        <translation>Síť STL, pro 3D tisk</translation>
    </message>
    <message>
        <source>Not shared</source>
        <translation>Nesdílené</translation>
    </message>
    <message>
        <source>Shared with the next tile</source>
        <translation>Sdílené se sousední dlaždicí</translation>
    </message>
    <message>
        <source>Little-endian (Windows)</source>
        <translation>Little-endian (Windows)</translation>
    </message>
    <message>
        <source>Big-endian (Mac)</source>
        <translation>Big-endian (Mac)</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Sever</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Jih</translation>
    </message>
    <message>
        <source>Flatten the land</source>
        <translation>Zploštit krajinu</translation>
    </message>
    <message>
        <source>Cut off the peaks</source>
        <translation>Oříznout vrcholy</translation>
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
        <translation>Pořadí bajtů:</translation>
    </message>
    <message>
        <source>First row:</source>
        <translation>První řádek:</translation>
    </message>
    <message>
        <source>Tiles:</source>
        <translation>Dlaždice:</translation>
    </message>
    <message>
        <source>Tile edges:</source>
        <translation>Okraje dlaždic:</translation>
    </message>
    <message>
        <source>If too high:</source>
        <translation>Je-li příliš vysoká:</translation>
    </message>
    <message>
        <source>Columns of tiles</source>
        <translation>Sloupce dlaždic</translation>
    </message>
    <message>
        <source>Rows of tiles</source>
        <translation>Řádky dlaždic</translation>
    </message>
    <message>
        <source>The cells of the whole map, however many tiles it has</source>
        <translation>Buňky celé mapy bez ohledu na počet dlaždic</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>F&amp;older:</source>
        <translation>S&amp;ložka:</translation>
    </message>
    <message>
        <source>Type a name.</source>
        <translation>Zadejte název.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ExportLayers</name>
    <message>
        <source>Heights</source>
        <translation>Výšky</translation>
    </message>
    <message>
        <source>The heightmap</source>
        <translation>Výšková mapa</translation>
    </message>
    <message>
        <source>Splatmaps</source>
        <translation>Splatmapy</translation>
    </message>
    <message>
        <source>The ground cover as RGBA pictures, or as what the engine takes in their place</source>
        <translation>Pokryv jako obrázky RGBA, nebo to, co engine přijímá místo nich</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Váhy</translation>
    </message>
    <message>
        <source>The ground cover as one grey picture for each layer</source>
        <translation>Pokryv jako jeden šedý obrázek pro každou vrstvu</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Barva</translation>
    </message>
    <message>
        <source>The ground from above, with no shading</source>
        <translation>Povrch shora, bez stínování</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normály</translation>
    </message>
    <message>
        <source>A normal map</source>
        <translation>Normálová mapa</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Síť</translation>
    </message>
    <message>
        <source>Triangles, with the colour as their texture</source>
        <translation>Trojúhelníky s barvou jako texturou</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Voda</translation>
    </message>
    <message>
        <source>A mask of the sea, lakes and rivers</source>
        <translation>Maska moře, jezer a řek</translation>
    </message>
    <message>
        <source>Roads</source>
        <translation>Silnice</translation>
    </message>
    <message>
        <source>A mask of the roads</source>
        <translation>Maska silnic</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Budovy</translation>
    </message>
    <message>
        <source>A mask of the buildings</source>
        <translation>Maska budov</translation>
    </message>
    <message>
        <source>Rivers, lakes, roads and buildings as lines and shapes</source>
        <translation>Řeky, jezera, silnice a budovy jako čáry a plochy</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Odtok</translation>
    </message>
    <message>
        <source>A mask of where water runs</source>
        <translation>Maska míst, kudy teče voda</translation>
    </message>
    <message>
        <source>Wetness</source>
        <translation>Vlhkost</translation>
    </message>
    <message>
        <source>A mask of where the ground is damp</source>
        <translation>Maska míst, kde je půda vlhká</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>Sediment</translation>
    </message>
    <message>
        <source>A mask of where loose ground has settled</source>
        <translation>Maska míst, kde se usadil sypký materiál</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Sklon</translation>
    </message>
    <message>
        <source>A mask of steep ground</source>
        <translation>Maska strmého terénu</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Křivost</translation>
    </message>
    <message>
        <source>A mask of ridges and hollows</source>
        <translation>Maska hřbetů a prohlubní</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>Zastínění</translation>
    </message>
    <message>
        <source>A mask of how much sky the ground sees</source>
        <translation>Maska toho, kolik oblohy je ze země vidět</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Vrstvy</translation>
    </message>
    <message>
        <source>OpenGL: green is north</source>
        <translation>OpenGL: zelená je sever</translation>
    </message>
    <message>
        <source>DirectX: green is south</source>
        <translation>DirectX: zelená je jih</translation>
    </message>
    <message>
        <source>A tenth of a cell</source>
        <translation>Desetina buňky</translation>
    </message>
    <message>
        <source>How far the mesh may lie above or below the heights. More gives fewer triangles.</source>
        <translation>Jak daleko smí síť ležet nad výškami nebo pod nimi. Více znamená méně trojúhelníků.</translation>
    </message>
    <message>
        <source>Similar kinds of ground cover are merged, until there are this many</source>
        <translation>Podobné druhy pokryvu se slučují, dokud jich není tolik</translation>
    </message>
    <message>
        <source>&amp;Kinds of ground:</source>
        <translation>&amp;Druhy povrchu:</translation>
    </message>
    <message>
        <source>No&amp;rmals:</source>
        <translation>No&amp;rmály:</translation>
    </message>
    <message>
        <source>&amp;Mesh format:</source>
        <translation>For&amp;mát sítě:</translation>
    </message>
    <message>
        <source>Mes&amp;h error:</source>
        <translation>Odc&amp;hylka sítě:</translation>
    </message>
    <message>
        <source>&amp;Levels of detail:</source>
        <translation>Úrovně deta&amp;ilu:</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ExportPreview</name>
    <message>
        <source>Files</source>
        <translation>Soubory</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Soubor</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Velikost</translation>
    </message>
    <message>
        <source>%1 × %2 cells of %3</source>
        <translation>%1 × %2 buněk po %3</translation>
    </message>
    <message>
        <source>Tiles of %1 × %2 cells</source>
        <translation>Dlaždice o %1 × %2 buňkách</translation>
    </message>
    <message>
        <source>This engine&apos;s cells have a fixed size, so the land is scaled to them.</source>
        <translation>Buňky tohoto enginu mají pevnou velikost, krajina se jim proto přizpůsobí.</translation>
    </message>
    <message>
        <source>For a smaller world with the same slopes, set the world scale in the Map panel.</source>
        <translation>Pro menší svět se stejnými sklony nastavte měřítko světa na panelu Mapa.</translation>
    </message>
    <message>
        <source>exists</source>
        <translation>existuje</translation>
    </message>
    <message>
        <source>Files: %1, with %2 in all</source>
        <translation>Soubory: %1, celkem %2</translation>
    </message>
</context>
<context>
    <name>talweg::ui::HexCanvas</name>
    <message>
        <source>Hex map</source>
        <translation>Hexová mapa</translation>
    </message>
    <message>
        <source>Arrow keys move from hex to hex, Enter uses the tool, and Shift with arrows drags.</source>
        <translation>Šipky přecházejí z hexu na hex, Enter použije nástroj a Shift se šipkami táhne.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ImportDialog</name>
    <message>
        <source>Heights</source>
        <translation>Výšky</translation>
    </message>
    <message>
        <source>Rivers, roads and buildings</source>
        <translation>Řeky, silnice a budovy</translation>
    </message>
    <message>
        <source>Land cover</source>
        <translation>Krajinný pokryv</translation>
    </message>
    <message>
        <source>Satellite imagery</source>
        <translation>Satelitní snímky</translation>
    </message>
    <message>
        <source>&amp;Offline: use only what was downloaded before</source>
        <translation>&amp;Offline: použít jen to, co už bylo staženo</translation>
    </message>
    <message>
        <source>Import a Real Place</source>
        <translation>Import skutečného místa</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importovat</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>Ser&amp;vers…</source>
        <translation>&amp;Servery…</translation>
    </message>
    <message>
        <source>C&amp;ell:</source>
        <translation>&amp;Buňka:</translation>
    </message>
    <message>
        <source>&amp;Save as:</source>
        <translation>&amp;Uložit jako:</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Vybrat…</translation>
    </message>
    <message>
        <source>%1: choose the files.</source>
        <translation>%1: vyberte soubory.</translation>
    </message>
    <message>
        <source>Choose a box.</source>
        <translation>Zvolte výřez.</translation>
    </message>
    <message>
        <source>OpenStreetMap can be downloaded for %1 km² at most. Choose a smaller box or a local file, or leave it out.</source>
        <translation>OpenStreetMap lze stáhnout nejvýše pro %1 km². Zvolte menší výřez nebo místní soubor, nebo tato data vynechte.</translation>
    </message>
    <message>
        <source>%1, in %2 × %3 cells of %4. About %5 MB to save and %6 MB to download, besides rivers, roads and buildings.</source>
        <translation>%1, v %2 × %3 buňkách po %4. Uloží se asi %5 MB a stáhne %6 MB, bez řek, silnic a budov.</translation>
    </message>
    <message>
        <source>%1 is a region already. Replace it?</source>
        <translation>%1 už je oblastí. Chcete ji nahradit?</translation>
    </message>
    <message>
        <source>Importing the place…</source>
        <translation>Místo se importuje…</translation>
    </message>
    <message>
        <source>The place could not be imported.</source>
        <translation>Místo se nepodařilo importovat.</translation>
    </message>
    <message>
        <source>The place was imported, with these notes:</source>
        <translation>Místo bylo importováno s těmito poznámkami:</translation>
    </message>
</context>
<context>
    <name>talweg::ui::LandscapePanel</name>
    <message>
        <source>Erosion</source>
        <translation>Eroze</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Pokryv</translation>
    </message>
    <message>
        <source>Rivers</source>
        <translation>Řeky</translation>
    </message>
    <message>
        <source>Roads and towns</source>
        <translation>Silnice a sídla</translation>
    </message>
    <message>
        <source>Change Erosion</source>
        <translation>Změna eroze</translation>
    </message>
    <message>
        <source>Erode the land</source>
        <translation>Erodovat krajinu</translation>
    </message>
    <message>
        <source>Talus angle:</source>
        <translation>Sypný úhel:</translation>
    </message>
    <message>
        <source>Slopes steeper than this crumble into scree.</source>
        <translation>Strmější svahy se rozpadají v suť.</translation>
    </message>
    <message>
        <source>Strength:</source>
        <translation>Síla:</translation>
    </message>
    <message>
        <source>How much of what is too steep slides in each iteration.</source>
        <translation>Kolik z příliš strmého svahu se sesune v každém kroku.</translation>
    </message>
    <message>
        <source>Iterations:</source>
        <translation>Kroky:</translation>
    </message>
    <message>
        <source>More of them carry the rubble further, and take longer.</source>
        <translation>Více kroků odnese suť dál a trvá déle.</translation>
    </message>
    <message>
        <source>Gullies:</source>
        <translation>Strže:</translation>
    </message>
    <message>
        <source>Gullies and fans. They show in cells finer than the style&apos;s.</source>
        <translation>Strže a náplavové kužely. Jsou vidět v buňkách jemnějších, než má styl.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Před</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Po</translation>
    </message>
    <message>
        <source>Compares the land before and after erosion. It changes only the view, never the export.</source>
        <translation>Porovná krajinu před erozí a po ní. Mění jen zobrazení, nikdy export.</translation>
    </message>
    <message>
        <source>Change Cover</source>
        <translation>Změna pokryvu</translation>
    </message>
    <message>
        <source>As the style learned it</source>
        <translation>Jak se ho styl naučil</translation>
    </message>
    <message>
        <source>Takes cover and colours from the style&apos;s region, where it has them. Otherwise rules decide.</source>
        <translation>Převezme pokryv a barvy z oblasti stylu, pokud je má. Jinak rozhodují pravidla.</translation>
    </message>
    <message>
        <source>Forest:</source>
        <translation>Les:</translation>
    </message>
    <message>
        <source>Less or more than the style would have.</source>
        <translation>Méně nebo více, než by měl styl.</translation>
    </message>
    <message>
        <source>Farmland:</source>
        <translation>Pole:</translation>
    </message>
    <message>
        <source>Tree line:</source>
        <translation>Hranice lesa:</translation>
    </message>
    <message>
        <source>No forest grows above it. Type 0 to let the style decide.</source>
        <translation>Nad ní les neroste. Zadáte-li 0, rozhodne styl.</translation>
    </message>
    <message>
        <source>Snow line:</source>
        <translation>Sněžná čára:</translation>
    </message>
    <message>
        <source>Snow lies above it. Type 0 to let the style decide.</source>
        <translation>Nad ní leží sníh. Zadáte-li 0, rozhodne styl.</translation>
    </message>
    <message>
        <source>Change Rivers</source>
        <translation>Změna řek</translation>
    </message>
    <message>
        <source>Add rivers</source>
        <translation>Přidat řeky</translation>
    </message>
    <message>
        <source>Density:</source>
        <translation>Hustota:</translation>
    </message>
    <message>
        <source>From only the largest rivers to every brook.</source>
        <translation>Od pouze největších řek po každý potok.</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Šířka:</translation>
    </message>
    <message>
        <source>At 100 % rivers are as wide as in nature.</source>
        <translation>Při 100 % jsou řeky široké jako v přírodě.</translation>
    </message>
    <message>
        <source>Meanders:</source>
        <translation>Meandry:</translation>
    </message>
    <message>
        <source>How much rivers wind on flat ground.</source>
        <translation>Jak moc se řeky klikatí na rovině.</translation>
    </message>
    <message>
        <source>Change Roads and Towns</source>
        <translation>Změna silnic a sídel</translation>
    </message>
    <message>
        <source>Add roads and towns</source>
        <translation>Přidat silnice a sídla</translation>
    </message>
    <message>
        <source>Towns:</source>
        <translation>Sídla:</translation>
    </message>
    <message>
        <source>At 0 % there are only the towns that you place.</source>
        <translation>Při 0 % zůstanou jen sídla, která umístíte sami.</translation>
    </message>
    <message>
        <source>Steepest road:</source>
        <translation>Max. stoupání:</translation>
    </message>
    <message>
        <source>Where the ground is steeper, roads take hairpins.</source>
        <translation>Kde je terén strmější, vedou silnice v serpentinách.</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Budovy</translation>
    </message>
</context>
<context>
    <name>talweg::ui::LegendDialog</name>
    <message>
        <source>Import “%1”</source>
        <translation>Import „%1“</translation>
    </message>
    <message>
        <source>What the file holds</source>
        <translation>Obsah souboru</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>V souboru</translation>
    </message>
    <message>
        <source>Hexes</source>
        <translation>Hexy</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Výsledek</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Náhled</translation>
    </message>
    <message>
        <source>Talweg has guessed what each part of this map is. To correct a guess, select it and click what it should become.</source>
        <translation>Talweg odhadl, čím je která část této mapy. Chcete-li odhad opravit, vyberte jej a klikněte na to, čím se má stát.</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importovat</translation>
    </message>
    <message>
        <source>Hexes &amp;across:</source>
        <translation>Hexů na šíř&amp;ku:</translation>
    </message>
    <message>
        <source>Height of &amp;white:</source>
        <translation>Výška &amp;bílé:</translation>
    </message>
    <message>
        <source>Reading the map…</source>
        <translation>Načítá se mapa…</translation>
    </message>
    <message>
        <source>The map could not be read at this size.</source>
        <translation>Mapu se v této velikosti nepodařilo načíst.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::LossPlot</name>
    <message>
        <source>Loss on held-out land (lower is better)</source>
        <translation>Ztráta na kontrolním území (nižší je lepší)</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MainWindow</name>
    <message>
        <source>Paint</source>
        <translation>Malování</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Semínka</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Krajina</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Panely</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MapPanel</name>
    <message>
        <source>The real region whose land this map takes after.</source>
        <translation>Skutečná oblast, které se krajina této mapy podobá.</translation>
    </message>
    <message>
        <source>Style:</source>
        <translation>Styl:</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Změna stylu</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semínko</translation>
    </message>
    <message>
        <source>Each number gives other land from the same hexes.</source>
        <translation>Každé číslo dá ze stejných hexů jinou krajinu.</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>Náhodné semínko</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Semínko:</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Změna semínka</translation>
    </message>
    <message>
        <source>Resize the map</source>
        <translation>Změnit velikost mapy</translation>
    </message>
    <message>
        <source>Hexes:</source>
        <translation>Hexy:</translation>
    </message>
    <message>
        <source>How much real ground one hex stands for.</source>
        <translation>Kolik skutečné země představuje jeden hex.</translation>
    </message>
    <message>
        <source>Hex width:</source>
        <translation>Šířka hexu:</translation>
    </message>
    <message>
        <source>Real size:</source>
        <translation>Skutečný rozměr:</translation>
    </message>
    <message>
        <source>Change Hex Width</source>
        <translation>Změna šířky hexu</translation>
    </message>
    <message>
        <source>Shrinks the land to the size of a game&apos;s world, and keeps its slopes.</source>
        <translation>Zmenší krajinu na velikost herního světa a zachová její sklony.</translation>
    </message>
    <message>
        <source>World scale:</source>
        <translation>Měřítko světa:</translation>
    </message>
    <message>
        <source>World size:</source>
        <translation>Rozměr světa:</translation>
    </message>
    <message>
        <source>Summit:</source>
        <translation>Nejvyšší bod:</translation>
    </message>
    <message>
        <source>Change World Scale</source>
        <translation>Změna měřítka světa</translation>
    </message>
    <message>
        <source>How strongly the reference picture shows.</source>
        <translation>Jak výrazně je předloha vidět.</translation>
    </message>
    <message>
        <source>Picture:</source>
        <translation>Předloha:</translation>
    </message>
    <message>
        <source>Fade Reference Picture</source>
        <translation>Změna krytí předlohy</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Změna velikosti</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Ne</translation>
    </message>
    <message>
        <source>East to west</source>
        <translation>Východ–západ</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Oběma směry</translation>
    </message>
    <message>
        <source>Makes the land at one edge go on at the opposite one, so that the map can be repeated.</source>
        <translation>Krajina u jednoho okraje pokračuje u protějšího, takže mapu lze opakovat.</translation>
    </message>
    <message>
        <source>Wrap:</source>
        <translation>Navazování:</translation>
    </message>
    <message>
        <source>Change Wrap</source>
        <translation>Změna navazování</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Žádný</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MapViews</name>
    <message>
        <source>Map controls</source>
        <translation>Ovládání mapy</translation>
    </message>
    <message>
        <source>3D view controls</source>
        <translation>Ovládání 3D pohledu</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MethodCard</name>
    <message>
        <source>Real forms, and rivers that reach the sea.</source>
        <translation>Skutečné tvary a řeky, které dotečou do moře.</translation>
    </message>
    <message>
        <source>Heights, roads, rivers and buildings, pixel by pixel.</source>
        <translation>Výšky, silnice, řeky a budovy, pixel po pixelu.</translation>
    </message>
    <message>
        <source>One small tile of heights and land cover.</source>
        <translation>Jedna malá dlaždice výšek a pokryvu.</translation>
    </message>
    <message>
        <source>Endless heights in the look of one region.</source>
        <translation>Nekonečné výšky ve stylu jedné oblasti.</translation>
    </message>
    <message>
        <source>Endless heights with satellite colour.</source>
        <translation>Nekonečné výšky s barvami z družice.</translation>
    </message>
    <message>
        <source>Heights from five classes of hex.</source>
        <translation>Výšky z pěti druhů hexů.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Bundled model</source>
        <translation>Přibalený model</translation>
    </message>
    <message>
        <source>Your model</source>
        <translation>Váš model</translation>
    </message>
    <message>
        <source>Open in 3D</source>
        <translation>Otevřít ve 3D</translation>
    </message>
    <message>
        <source>Show this land as it is, to erode it and export it.</source>
        <translation>Zobrazí krajinu tak, jak je, k erozi a exportu.</translation>
    </message>
    <message>
        <source>Use as Layout</source>
        <translation>Použít jako rozvržení</translation>
    </message>
    <message>
        <source>Start a map of small hexes that keeps these forms, with Talweg&apos;s detail and rivers that drain.</source>
        <translation>Založí mapu z malých hexů, která zachová tyto tvary, s detaily Talwegu a řekami, které odtékají.</translation>
    </message>
    <message>
        <source>Trace into Hexes</source>
        <translation>Převést na hexy</translation>
    </message>
    <message>
        <source>Start a map of hexes that are large enough to paint.</source>
        <translation>Založí mapu z hexů dost velkých na malování.</translation>
    </message>
    <message>
        <source>Generating…</source>
        <translation>Generuje se…</translation>
    </message>
    <message>
        <source>%1 × %2 km, made in %3 s</source>
        <translation>%1 × %2 km, vytvořeno za %3 s</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MethodsDialog</name>
    <message>
        <source>Compare the Methods</source>
        <translation>Porovnání metod</translation>
    </message>
    <message>
        <source>Surprise Me</source>
        <translation>Překvap mě</translation>
    </message>
    <message>
        <source>Another Seed</source>
        <translation>Jiné semínko</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Semínko %1</translation>
    </message>
</context>
<context>
    <name>talweg::ui::NewMapDialog</name>
    <message>
        <source>New Map</source>
        <translation>Nová mapa</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Šablona</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>Ostrov</translation>
    </message>
    <message>
        <source>Continent</source>
        <translation>Kontinent</translation>
    </message>
    <message>
        <source>Archipelago</source>
        <translation>Souostroví</translation>
    </message>
    <message>
        <source>Valley</source>
        <translation>Údolí</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Prázdná</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Náhodná</translation>
    </message>
    <message>
        <source>&amp;Shuffle</source>
        <translation>&amp;Zamíchat</translation>
    </message>
    <message>
        <source>Show other maps of each kind</source>
        <translation>Zobrazit jiné mapy od každého druhu</translation>
    </message>
    <message>
        <source>&amp;Hexes:</source>
        <translation>&amp;Hexy:</translation>
    </message>
    <message>
        <source>C&amp;reate</source>
        <translation>&amp;Vytvořit</translation>
    </message>
</context>
<context>
    <name>talweg::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Zavřít</translation>
    </message>
</context>
<context>
    <name>talweg::ui::PaintPanel</name>
    <message>
        <source>The size of the brush. The keys [ and ] change it too.</source>
        <translation>Velikost štětce. Mění ji také klávesy [ a ].</translation>
    </message>
    <message>
        <source>Size:</source>
        <translation>Velikost:</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>Krok:</translation>
    </message>
    <message>
        <source>The mean slope: about 5 % on a plain, and 60 % in high mountains.</source>
        <translation>Průměrný sklon: asi 5 % na rovině a 60 % ve velehorách.</translation>
    </message>
    <message>
        <source>Slope:</source>
        <translation>Sklon:</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>The highest that the water may stand.</source>
        <translation>Nejvýše, kde může voda stát.</translation>
    </message>
    <message>
        <source>Level:</source>
        <translation>Hladina:</translation>
    </message>
    <message>
        <source>Style:</source>
        <translation>Styl:</translation>
    </message>
    <message>
        <source>The map&apos;s own</source>
        <translation>Styl mapy</translation>
    </message>
    <message>
        <source>Cover:</source>
        <translation>Pokryv:</translation>
    </message>
    <message>
        <source>Village</source>
        <translation>Vesnice</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Město</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Velkoměsto</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ReferenceImage</name>
    <message>
        <source>it is not a PNG, JPEG, GIF or BMP picture</source>
        <translation>není to obrázek PNG, JPEG, GIF ani BMP</translation>
    </message>
</context>
<context>
    <name>talweg::ui::RegionMap</name>
    <message>
        <source>Map of the real place</source>
        <translation>Mapa skutečného místa</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ResizeDialog</name>
    <message>
        <source>Resize the Map</source>
        <translation>Změna velikosti mapy</translation>
    </message>
    <message>
        <source>North-west</source>
        <translation>Severozápad</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Sever</translation>
    </message>
    <message>
        <source>North-east</source>
        <translation>Severovýchod</translation>
    </message>
    <message>
        <source>West</source>
        <translation>Západ</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Střed</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Východ</translation>
    </message>
    <message>
        <source>South-west</source>
        <translation>Jihozápad</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Jih</translation>
    </message>
    <message>
        <source>South-east</source>
        <translation>Jihovýchod</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Náhled</translation>
    </message>
    <message>
        <source>Hexes:</source>
        <translation>Hexy:</translation>
    </message>
    <message>
        <source>Real size:</source>
        <translation>Skutečný rozměr:</translation>
    </message>
    <message>
        <source>Keep in place:</source>
        <translation>Ponechat na místě:</translation>
    </message>
    <message>
        <source>&amp;Resize</source>
        <translation>&amp;Změnit</translation>
    </message>
</context>
<context>
    <name>talweg::ui::SeedStrip</name>
    <message>
        <source>Other seeds</source>
        <translation>Jiná semínka</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Další</translation>
    </message>
    <message>
        <source>Show the next seeds</source>
        <translation>Zobrazit další semínka</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Změna semínka</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ServersDialog</name>
    <message>
        <source>Servers</source>
        <translation>Servery</translation>
    </message>
    <message>
        <source>As the system says</source>
        <translation>Podle systému</translation>
    </message>
    <message>
        <source>Proxy:</source>
        <translation>Proxy:</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Uložit</translation>
    </message>
    <message>
        <source>The servers could not be saved.</source>
        <translation>Servery se nepodařilo uložit.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::SettingForm</name>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
</context>
<context>
    <name>talweg::ui::SourceRow</name>
    <message>
        <source>Choose…</source>
        <translation>Vybrat…</translation>
    </message>
    <message>
        <source>Download: %1</source>
        <translation>Stáhnout: %1</translation>
    </message>
    <message>
        <source>Local files</source>
        <translation>Místní soubory</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Vynechat</translation>
    </message>
    <message>
        <source>No file is chosen.</source>
        <translation>Není vybrán žádný soubor.</translation>
    </message>
    <message>
        <source>Your own address: check its licence.</source>
        <translation>Vaše vlastní adresa: ověřte si její licenci.</translation>
    </message>
    <message>
        <source>Licence: %1. Commercial use is allowed, with credit.</source>
        <translation>Licence: %1. Komerční užití je dovoleno s uvedením zdroje.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::StatusBar</name>
    <message>
        <source>Hex %1, %2</source>
        <translation>Hex %1, %2</translation>
    </message>
    <message>
        <source>Height %1</source>
        <translation>Výška %1</translation>
    </message>
    <message>
        <source>Shaping the land…</source>
        <translation>Tvaruje se krajina…</translation>
    </message>
    <message>
        <source>%1 × %2 cells of %3</source>
        <translation>%1 × %2 buněk po %3</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportuje se…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
</context>
<context>
    <name>talweg::ui::StylePanel</name>
    <message>
        <source>Cell:</source>
        <translation>Buňka:</translation>
    </message>
    <message>
        <source>Source:</source>
        <translation>Zdroj:</translation>
    </message>
    <message>
        <source>Credit:</source>
        <translation>Autoři dat:</translation>
    </message>
    <message>
        <source>bundled</source>
        <translation>přibalený</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>vlastní</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Styly</translation>
    </message>
    <message>
        <source>About the style</source>
        <translation>O stylu</translation>
    </message>
    <message>
        <source>Use for This Map</source>
        <translation>Použít pro tuto mapu</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportovat…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Přejmenovat…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Smazat…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importovat…</translation>
    </message>
    <message>
        <source>Train a Style…</source>
        <translation>Natrénovat styl…</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Změna stylu</translation>
    </message>
    <message>
        <source>Import a Style</source>
        <translation>Import stylu</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Všechny soubory</translation>
    </message>
    <message>
        <source>The style could not be imported.</source>
        <translation>Styl se nepodařilo importovat.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importovat</translation>
    </message>
    <message>
        <source>The style needs another name than its file&apos;s.</source>
        <translation>Styl potřebuje jiný název, než má jeho soubor.</translation>
    </message>
    <message>
        <source>Export a Style</source>
        <translation>Export stylu</translation>
    </message>
    <message>
        <source>The style could not be exported.</source>
        <translation>Styl se nepodařilo exportovat.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Přejmenovat</translation>
    </message>
    <message>
        <source>The open map follows. Other maps will still ask for the old name.</source>
        <translation>Otevřená mapa se přizpůsobí. Ostatní mapy budou dál hledat starý název.</translation>
    </message>
    <message>
        <source>The style could not be renamed.</source>
        <translation>Styl se nepodařilo přejmenovat.</translation>
    </message>
    <message>
        <source>Follow a Renamed Style</source>
        <translation>Převzetí nového názvu stylu</translation>
    </message>
    <message>
        <source>Delete the style “%1”? This cannot be undone.</source>
        <translation>Smazat styl „%1“? Nelze to vrátit zpět.</translation>
    </message>
    <message>
        <source>The open map uses it.</source>
        <translation>Otevřená mapa ho používá.</translation>
    </message>
    <message>
        <source>The style could not be deleted.</source>
        <translation>Styl se nepodařilo smazat.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::TrainingDialog</name>
    <message>
        <source>Interrupted</source>
        <translation>Přerušeno</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Čeká</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pozastaveno</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Zrušeno</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Selhalo</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Hotovo</translation>
    </message>
    <message>
        <source>Reading the land…</source>
        <translation>Načítá se terén…</translation>
    </message>
    <message>
        <source>About %1 left</source>
        <translation>Zbývá asi %1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pozastavit</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Pokračovat</translation>
    </message>
    <message>
        <source>Cancel Training</source>
        <translation>Zrušit trénování</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Fronta</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stav</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>Skutečný</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Vygenerovaný</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
    <message>
        <source>You can go on with your map while a style is trained.</source>
        <translation>Během trénování stylu můžete dál pracovat na mapě.</translation>
    </message>
    <message>
        <source>Throw away what “%1” has learned?</source>
        <translation>Zahodit, co se styl „%1“ naučil?</translation>
    </message>
    <message>
        <source>Train a Style or a Method</source>
        <translation>Trénování stylu nebo metody</translation>
    </message>
    <message>
        <source>Training loss (a GAN&apos;s need not fall)</source>
        <translation>Ztráta při trénování (u GAN nemusí klesat)</translation>
    </message>
</context>
<context>
    <name>talweg::ui::TrainingForm</name>
    <message>
        <source>Start</source>
        <translation>Spustit</translation>
    </message>
    <message>
        <source>Learn from:</source>
        <translation>Učit se z:</translation>
    </message>
    <message>
        <source>The longest time to learn for. It stops sooner if it no longer improves.</source>
        <translation>Nejdelší doba učení. Pokud se styl přestane zlepšovat, skončí dřív.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Název:</translation>
    </message>
    <message>
        <source>Description:</source>
        <translation>Popis:</translation>
    </message>
    <message>
        <source>Minutes:</source>
        <translation>Minuty:</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Přidat soubory…</translation>
    </message>
    <message>
        <source>Choose Elevation Files</source>
        <translation>Výběr výškových souborů</translation>
    </message>
    <message>
        <source>Add a Region…</source>
        <translation>Přidat oblast…</translation>
    </message>
    <message>
        <source>Choose a Region&apos;s Folder</source>
        <translation>Výběr složky oblasti</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Add a region or elevation files.</source>
        <translation>Přidejte oblast nebo výškové soubory.</translation>
    </message>
    <message>
        <source>A Talweg style</source>
        <translation>Styl Talwegu</translation>
    </message>
    <message>
        <source>Small: minutes on a laptop</source>
        <translation>Malá: minuty na notebooku</translation>
    </message>
    <message>
        <source>Paper: hours on a GPU</source>
        <translation>Podle článku: hodiny na GPU</translation>
    </message>
    <message>
        <source>A deeper network makes larger forms, and learns more slowly.</source>
        <translation>Hlubší síť tvoří větší tvary a učí se pomaleji.</translation>
    </message>
    <message>
        <source>Train:</source>
        <translation>Trénovat:</translation>
    </message>
    <message>
        <source>Preset:</source>
        <translation>Předvolba:</translation>
    </message>
    <message>
        <source>Depth:</source>
        <translation>Hloubka:</translation>
    </message>
    <message>
        <source>Replace your model of %1 when this training ends?</source>
        <translation>Nahradit po skončení trénování váš model metody %1?</translation>
    </message>
</context>
<context>
    <name>talweg::ui::Viewport</name>
    <message>
        <source>3D view</source>
        <translation>3D pohled</translation>
    </message>
    <message>
        <source>Shaded map</source>
        <translation>Stínovaná mapa</translation>
    </message>
    <message>
        <source>Arrow keys turn, Shift and arrow keys pan, plus and minus zoom, Home shows the whole map.</source>
        <translation>Šipky otáčejí, Shift se šipkami posouvá, plus a minus přibližují, Home ukáže celou mapu.</translation>
    </message>
    <message>
        <source>OpenGL is not available, so this is a shaded map instead of the 3D view.</source>
        <translation>OpenGL není k dispozici, proto je místo 3D pohledu zobrazena stínovaná mapa.</translation>
    </message>
    <message>
        <source>W A S D: fly · Q E: down, up · Shift: faster · Right drag: look</source>
        <translation>W A S D: let · Q E: dolů, nahoru · Shift: rychleji · Pravé tl.: rozhled</translation>
    </message>
    <message>
        <source>W A S D: walk · Shift: faster · Right drag: look</source>
        <translation>W A S D: chůze · Shift: rychleji · Pravé tl.: rozhled</translation>
    </message>
    <message>
        <source>Drag: paint · Right drag: turn · Middle drag: pan · Wheel: zoom</source>
        <translation>Tažení: malování · Pravé tl.: otáčení · Prostřední: posun · Kolečko: přiblížení</translation>
    </message>
    <message>
        <source>Drag: turn · Shift+drag: pan · Wheel: zoom</source>
        <translation>Tažení: otáčení · Shift+tažení: posun · Kolečko: přiblížení</translation>
    </message>
</context>
<context>
    <name>talweg::ui::WorldMap</name>
    <message>
        <source>World map</source>
        <translation>Mapa světa</translation>
    </message>
</context>
</TS>
