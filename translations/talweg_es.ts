<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en">
    <extra-note>Machine-made: translated by a language model, and not checked by a native speaker.</extra-note>
<context>
    <name>CoverClass</name>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>Hierba</translation>
    </message>
    <message>
        <source>Farmland</source>
        <translation>Cultivos</translation>
    </message>
    <message>
        <source>Scrub</source>
        <translation>Matorral</translation>
    </message>
    <message>
        <source>Forest</source>
        <translation>Bosque</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Roca</translation>
    </message>
    <message>
        <source>Scree</source>
        <translation>Pedregal</translation>
    </message>
    <message>
        <source>Sand</source>
        <translation>Arena</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>Nieve</translation>
    </message>
    <message>
        <source>Wetland</source>
        <translation>Humedal</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
    <message>
        <source>Built-up</source>
        <translation>Urbano</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Open Folder</source>
        <translation>Abrir la carpeta</translation>
    </message>
    <message>
        <source>Save a Screenshot</source>
        <translation>Guardar una captura</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>The screenshot could not be saved.</source>
        <translation>No se pudo guardar la captura.</translation>
    </message>
    <message>
        <source>Saved the screenshot as %1</source>
        <translation>La captura se guardó como %1</translation>
    </message>
    <message>
        <source>The land cannot be exported.</source>
        <translation>No se puede exportar el terreno.</translation>
    </message>
    <message>
        <source>These files exist already in “%1”. Replace them?</source>
        <translation>Estos archivos ya existen en «%1». ¿Reemplazarlos?</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>Export Settings</source>
        <translation>Ajustes de exportación</translation>
    </message>
    <message>
        <source>How to Import</source>
        <translation>Cómo importar</translation>
    </message>
    <message>
        <source>Exported %1 to %2</source>
        <translation>Se exportó %1 a %2</translation>
    </message>
    <message>
        <source>The export was cancelled. Earlier files are as they were.</source>
        <translation>Se canceló la exportación. Los archivos anteriores siguen intactos.</translation>
    </message>
    <message>
        <source>The export failed. Earlier files are as they were.</source>
        <translation>La exportación falló. Los archivos anteriores siguen intactos.</translation>
    </message>
    <message>
        <source>“%1” is still being exported. Stop that export?</source>
        <translation>«%1» aún se está exportando. ¿Detener esa exportación?</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Kind of land</source>
        <translation>Tipo de terreno</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>Tamaño del pincel</translation>
    </message>
    <message>
        <source>Use the tool</source>
        <translation>Usar la herramienta</translation>
    </message>
    <message>
        <source>Left button, or Enter</source>
        <translation>Botón izquierdo o Intro</translation>
    </message>
    <message>
        <source>Pick a kind of land</source>
        <translation>Tomar un tipo de terreno</translation>
    </message>
    <message>
        <source>Right button</source>
        <translation>Botón derecho</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Middle button, Space + drag, or Ctrl + arrows</source>
        <translation>Botón central, Espacio + arrastrar o Ctrl + flechas</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Move from hex to hex</source>
        <translation>Ir de casilla en casilla</translation>
    </message>
    <message>
        <source>Arrows; hold Shift to drag</source>
        <translation>Flechas; con Mayús se arrastra</translation>
    </message>
    <message>
        <source>Cancel a stroke</source>
        <translation>Cancelar un trazo</translation>
    </message>
    <message>
        <source>Left button</source>
        <translation>Botón izquierdo</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Girar</translation>
    </message>
    <message>
        <source>Right button, Alt + left button, or arrows</source>
        <translation>Botón derecho, Alt + botón izquierdo o flechas</translation>
    </message>
    <message>
        <source>Middle button, or Shift + right button</source>
        <translation>Botón central o Mayús + botón derecho</translation>
    </message>
    <message>
        <source>Wheel, or + and −</source>
        <translation>Rueda, o + y −</translation>
    </message>
    <message>
        <source>Fly and walk</source>
        <translation>Volar y andar</translation>
    </message>
    <message>
        <source>W A S D; Q and E for down and up</source>
        <translation>W A S D; Q y E para bajar y subir</translation>
    </message>
    <message>
        <source>Mouse and Keyboard</source>
        <translation>Ratón y teclado</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>En el mapa</translation>
    </message>
    <message>
        <source>In the 3D view</source>
        <translation>En la vista 3D</translation>
    </message>
    <message>
        <source>Paint a map in hexes, and get terrain that was learned from real places.</source>
        <translation>Pinte un mapa de hexágonos y obtenga un terreno aprendido de lugares reales.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. The translations are machine-made.</source>
        <translation>Software libre con licencia MIT. Las traducciones son automáticas.</translation>
    </message>
</context>
<context>
    <name>HexClass</name>
    <message>
        <source>Ocean</source>
        <translation>Océano</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Costa</translation>
    </message>
    <message>
        <source>Plains</source>
        <translation>Llanura</translation>
    </message>
    <message>
        <source>Hills</source>
        <translation>Colinas</translation>
    </message>
    <message>
        <source>Mountains</source>
        <translation>Montañas</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>Lago</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>The clipboard holds no hexes.</source>
        <translation>El portapapeles no contiene casillas.</translation>
    </message>
    <message>
        <source>Choose a Picture to Paint Over</source>
        <translation>Elija una imagen sobre la que pintar</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Choose Reference Picture</source>
        <translation>Elegir la imagen de referencia</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>Select &amp;None</source>
        <translation>&amp;No seleccionar nada</translation>
    </message>
    <message>
        <source>&amp;Resize…</source>
        <translation>Cambiar el &amp;tamaño…</translation>
    </message>
    <message>
        <source>Random &amp;Seed</source>
        <translation>&amp;Semilla al azar</translation>
    </message>
    <message>
        <source>Reference &amp;Picture…</source>
        <translation>&amp;Imagen de referencia…</translation>
    </message>
    <message>
        <source>Re&amp;move Reference Picture</source>
        <translation>&amp;Quitar la imagen de referencia</translation>
    </message>
    <message>
        <source>Remove Reference Picture</source>
        <translation>Quitar la imagen de referencia</translation>
    </message>
    <message>
        <source>&amp;Kind of Land</source>
        <translation>&amp;Tipo de terreno</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>Pincel más &amp;grande</translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation>Pincel más &amp;pequeño</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
    <message>
        <source>&amp;New Map…</source>
        <translation>&amp;Nuevo mapa…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Import a Real Place…</source>
        <translation>&amp;Importar un lugar real…</translation>
    </message>
    <message>
        <source>&amp;Trace the Place into Hexes</source>
        <translation>Ca&amp;lcar el lugar en casillas</translation>
    </message>
    <message>
        <source>&amp;Close the Place</source>
        <translation>&amp;Cerrar el lugar</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keyboard</source>
        <translation>&amp;Ratón y teclado</translation>
    </message>
    <message>
        <source>&amp;About Talweg</source>
        <translation>&amp;Acerca de Talweg</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Acerca de &amp;Qt</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Mapa</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>&amp;Whole Map</source>
        <translation>&amp;Mapa completo</translation>
    </message>
    <message>
        <source>&amp;Relief</source>
        <translation>&amp;Relieve</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Cuadrícula</translation>
    </message>
    <message>
        <source>S&amp;ymbols</source>
        <translation>Sím&amp;bolos</translation>
    </message>
    <message>
        <source>Or&amp;bit</source>
        <translation>&amp;Orbitar</translation>
    </message>
    <message>
        <source>&amp;Fly</source>
        <translation>&amp;Volar</translation>
    </message>
    <message>
        <source>Wal&amp;k</source>
        <translation>An&amp;dar</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>&amp;Superposiciones</translation>
    </message>
    <message>
        <source>&amp;Wireframe</source>
        <translation>&amp;Malla</translation>
    </message>
    <message>
        <source>&amp;Contours</source>
        <translation>&amp;Curvas de nivel</translation>
    </message>
    <message>
        <source>&amp;Slope</source>
        <translation>&amp;Pendiente</translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation>Exageración vertical</translation>
    </message>
    <message>
        <source>Vertical exaggeration. It changes only the view, never the export.</source>
        <translation>Exageración vertical. Solo cambia la vista, nunca la exportación.</translation>
    </message>
    <message>
        <source>Reset the &amp;Camera</source>
        <translation>R&amp;establecer la cámara</translation>
    </message>
    <message>
        <source>Paint in &amp;3D</source>
        <translation>Pintar en &amp;3D</translation>
    </message>
    <message>
        <source>Paint in 3D. When this is off, the left button turns the view.</source>
        <translation>Pintar en 3D. Si está desactivado, el botón izquierdo gira la vista.</translation>
    </message>
    <message>
        <source>Save a &amp;Screenshot…</source>
        <translation>&amp;Guardar una captura…</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Paneles</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>&amp;Restablecer la disposición</translation>
    </message>
    <message>
        <source>F&amp;ull Screen</source>
        <translation>Pa&amp;ntalla completa</translation>
    </message>
    <message>
        <source>As the &amp;Desktop</source>
        <translation>Como el &amp;escritorio</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>Aspec&amp;to</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>D&amp;ark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>%1 (machine-made)</source>
        <translation>%1 (traducción automática)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Styles</source>
        <translation>E&amp;stilos</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Export A&amp;gain</source>
        <translation>E&amp;xportar de nuevo</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>«%1» ya existe. ¿Desea reemplazarlo?</translation>
    </message>
</context>
<context>
    <name>MethodCommands</name>
    <message>
        <source>Keeping the land…</source>
        <translation>Guardando el terreno…</translation>
    </message>
    <message>
        <source>The land could not be kept.</source>
        <translation>No se pudo guardar el terreno.</translation>
    </message>
    <message>
        <source>Tracing the land into hexes…</source>
        <translation>Calcando el terreno en casillas…</translation>
    </message>
    <message>
        <source>The land could not be traced.</source>
        <translation>No se pudo calcar el terreno.</translation>
    </message>
    <message>
        <source>The methods need the map&apos;s styles.</source>
        <translation>Los métodos necesitan los estilos del mapa.</translation>
    </message>
    <message>
        <source>&amp;Compare the Methods…</source>
        <translation>&amp;Comparar los métodos…</translation>
    </message>
    <message>
        <source>&amp;Surprise Me…</source>
        <translation>&amp;Sorpréndeme…</translation>
    </message>
</context>
<context>
    <name>Notices</name>
    <message>
        <source>Pick a kind of land on the left, and drag on the map: the 3D view follows. Drag with the right button to turn it. When you like your island, click Export.</source>
        <translation>Elija un tipo de terreno a la izquierda y arrastre sobre el mapa: la vista 3D lo sigue. Arrastre con el botón derecho para girarla. Cuando le guste su isla, pulse Exportar.</translation>
    </message>
    <message>
        <source>Replace Missing Styles</source>
        <translation>Sustituir los estilos que faltan</translation>
    </message>
    <message>
        <source>The land could not be made.</source>
        <translation>No se pudo generar el terreno.</translation>
    </message>
    <message>
        <source>This map needs a style that is missing: %1. The map has been left as it is.</source>
        <translation>Este mapa necesita un estilo que falta: %1. El mapa se ha dejado como estaba.</translation>
    </message>
    <message>
        <source>Look Again</source>
        <translation>Buscar de nuevo</translation>
    </message>
    <message>
        <source>Use the Default Style</source>
        <translation>Usar el estilo predeterminado</translation>
    </message>
    <message>
        <source>A style has changed since this map was saved: %1.</source>
        <translation>Un estilo ha cambiado desde que se guardó este mapa: %1.</translation>
    </message>
    <message>
        <source>This map was saved with another version of the generator.</source>
        <translation>Este mapa se guardó con otra versión del generador.</translation>
    </message>
    <message>
        <source>Its land may differ from what you saw or exported then.</source>
        <translation>Su terreno puede diferir del que vio o exportó entonces.</translation>
    </message>
    <message>
        <source>%1: %2, with its summit at %3.</source>
        <translation>%1: %2, con la cumbre a %3.</translation>
    </message>
    <message>
        <source>Trace into Hexes</source>
        <translation>Calcar en casillas</translation>
    </message>
    <message>
        <source>Back to My Map</source>
        <translation>Volver a mi mapa</translation>
    </message>
    <message>
        <source>The reference picture cannot be shown.</source>
        <translation>No se puede mostrar la imagen de referencia.</translation>
    </message>
    <message>
        <source>Autosave is not working, so save often.</source>
        <translation>El guardado automático no funciona, así que guarde a menudo.</translation>
    </message>
    <message>
        <source>This project&apos;s region cannot be opened. The project has been left as it is.</source>
        <translation>No se puede abrir la región de este proyecto. El proyecto se ha dejado como estaba.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localizar…</translation>
    </message>
</context>
<context>
    <name>ProjectFiles</name>
    <message>
        <source>Opening “%1”…</source>
        <translation>Abriendo «%1»…</translation>
    </message>
    <message>
        <source>The file could not be opened. It has been left as it is.</source>
        <translation>No se pudo abrir el archivo. Se ha dejado como estaba.</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>Isla</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Talweg maps</source>
        <translation>Mapas de Talweg</translation>
    </message>
    <message>
        <source>Other tools&apos; maps and pictures</source>
        <translation>Mapas de otras herramientas e imágenes</translation>
    </message>
    <message>
        <source>Open a Map, a Region or an Elevation File</source>
        <translation>Abrir un mapa, una región o un archivo de elevación</translation>
    </message>
    <message>
        <source>Tracing the place into hexes…</source>
        <translation>Calcando el lugar en casillas…</translation>
    </message>
    <message>
        <source>The place could not be traced.</source>
        <translation>No se pudo calcar el lugar.</translation>
    </message>
    <message>
        <source>Save the Map</source>
        <translation>Guardar el mapa</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>The map could not be saved. The file on disk is unchanged.</source>
        <translation>No se pudo guardar el mapa. El archivo del disco no ha cambiado.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios de «%1»?</translation>
    </message>
    <message>
        <source>Talweg ended before “%1” was saved. A copy from %2 was kept.</source>
        <translation>Talweg terminó antes de que se guardara «%1». Se conserva una copia del %2.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurar</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>Más &amp;tarde</translation>
    </message>
    <message>
        <source>Choose the Region&apos;s region.json, or an Elevation File</source>
        <translation>Elija el region.json de la región o un archivo de elevación</translation>
    </message>
    <message>
        <source>Locate Region</source>
        <translation>Localizar la región</translation>
    </message>
</context>
<context>
    <name>StyleNames</name>
    <message>
        <source>Give the style a name.</source>
        <translation>Ponga un nombre al estilo.</translation>
    </message>
    <message>
        <source>A name must be short, must not start with a dot, and cannot hold any of %1</source>
        <translation>El nombre debe ser corto, no puede empezar por un punto ni contener %1</translation>
    </message>
    <message>
        <source>A bundled style has this name.</source>
        <translation>Un estilo incluido ya tiene este nombre.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>You have a style named “%1” already. Replace it?</source>
        <translation>Ya tiene un estilo llamado «%1». ¿Reemplazarlo?</translation>
    </message>
</context>
<context>
    <name>StylesMenu</name>
    <message>
        <source>Throw away the interrupted training?</source>
        <translation>¿Descartar el entrenamiento interrumpido?</translation>
    </message>
    <message>
        <source>Training was interrupted: %1.</source>
        <translation>El entrenamiento se interrumpió: %1.</translation>
    </message>
    <message>
        <source>Resume Training</source>
        <translation>Reanudar el entrenamiento</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>The style “%1” could not be trained.</source>
        <translation>No se pudo entrenar el estilo «%1».</translation>
    </message>
    <message>
        <source>The style “%1” is ready.</source>
        <translation>El estilo «%1» está listo.</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>Usarlo</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Estilos</translation>
    </message>
    <message>
        <source>&amp;Browse the Styles</source>
        <translation>E&amp;xplorar los estilos</translation>
    </message>
    <message>
        <source>&amp;Import a Style…</source>
        <translation>&amp;Importar un estilo…</translation>
    </message>
    <message>
        <source>The method %1 could not be trained.</source>
        <translation>No se pudo entrenar el método %1.</translation>
    </message>
    <message>
        <source>Your model of %1 is ready, and is used from now on.</source>
        <translation>Su modelo de %1 está listo y se usará a partir de ahora.</translation>
    </message>
    <message>
        <source>&amp;Train a Style or a Method…</source>
        <translation>&amp;Entrenar un estilo o un método…</translation>
    </message>
</context>
<context>
    <name>Tool</name>
    <message>
        <source>Brush</source>
        <translation>Pincel</translation>
    </message>
    <message>
        <source>Drag on the map or in the 3D view to paint land.</source>
        <translation>Arrastre en el mapa o en la vista 3D para pintar terreno.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Rellenar</translation>
    </message>
    <message>
        <source>Click to repaint all joined hexes of one kind.</source>
        <translation>Pulse para repintar todas las casillas unidas de un mismo tipo.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Drag to paint a straight line of hexes.</source>
        <translation>Arrastre para pintar una línea recta de casillas.</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>Cuentagotas</translation>
    </message>
    <message>
        <source>Click a hex to paint with its kind of land. A right click on the map does so with any tool.</source>
        <translation>Pulse una casilla para pintar con su tipo de terreno. El botón derecho lo hace en el mapa con cualquier herramienta.</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>Lago</translation>
    </message>
    <message>
        <source>Drag over land to paint a lake.</source>
        <translation>Arrastre sobre tierra para pintar un lago.</translation>
    </message>
    <message>
        <source>River</source>
        <translation>Río</translation>
    </message>
    <message>
        <source>Drag from a spring to the sea or a lake. Ctrl+click removes a line.</source>
        <translation>Arrastre desde un manantial hasta el mar o un lago. Ctrl+clic quita una línea.</translation>
    </message>
    <message>
        <source>Ridge</source>
        <translation>Cresta</translation>
    </message>
    <message>
        <source>Drag along the crest. Ctrl+click removes a line.</source>
        <translation>Arrastre a lo largo de la cresta. Ctrl+clic quita una línea.</translation>
    </message>
    <message>
        <source>Remove Line</source>
        <translation>Quitar la línea</translation>
    </message>
    <message>
        <source>Style Brush</source>
        <translation>Pincel de estilo</translation>
    </message>
    <message>
        <source>Drag to give a part of the map the look of another region.</source>
        <translation>Arrastre para dar a una parte del mapa el aspecto de otra región.</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>Goma</translation>
    </message>
    <message>
        <source>Raise</source>
        <translation>Elevar</translation>
    </message>
    <message>
        <source>Each stroke lifts the land by one step.</source>
        <translation>Cada trazo eleva el terreno un paso.</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Hundir</translation>
    </message>
    <message>
        <source>Each stroke sinks the land by one step.</source>
        <translation>Cada trazo hunde el terreno un paso.</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Suavizar</translation>
    </message>
    <message>
        <source>Drag to bring each hex closer to its neighbours&apos; height.</source>
        <translation>Arrastre para acercar cada casilla a la altura de sus vecinas.</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>Allanar</translation>
    </message>
    <message>
        <source>Drag to spread the height of the hex where you start.</source>
        <translation>Arrastre para extender la altura de la casilla donde empiece.</translation>
    </message>
    <message>
        <source>Ruggedness</source>
        <translation>Aspereza</translation>
    </message>
    <message>
        <source>Drag to make the land gentle or craggy at the same height.</source>
        <translation>Arrastre para hacer el terreno suave o escarpado a la misma altura.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Seleccionar</translation>
    </message>
    <message>
        <source>Click where the pasted hexes should go.</source>
        <translation>Pulse donde deban ir las casillas pegadas.</translation>
    </message>
    <message>
        <source>Drag to select; Shift adds and Ctrl takes away. Drag a selection to move it.</source>
        <translation>Arrastre para seleccionar; Mayús añade y Ctrl quita. Arrastre una selección para moverla.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Carretera</translation>
    </message>
    <message>
        <source>Drag where the road should go. Ctrl+click removes a line.</source>
        <translation>Arrastre por donde deba ir la carretera. Ctrl+clic quita una línea.</translation>
    </message>
    <message>
        <source>Cover Brush</source>
        <translation>Pincel de cubierta</translation>
    </message>
    <message>
        <source>Drag over land to paint forest, fields, rock or snow.</source>
        <translation>Arrastre sobre la tierra para pintar bosque, campos, roca o nieve.</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Pueblo</translation>
    </message>
    <message>
        <source>Click to place a town or to resize one, and drag to move it. Ctrl+click removes it.</source>
        <translation>Haga clic para colocar una población o cambiar su tamaño, y arrastre para moverla. Ctrl+clic la quita.</translation>
    </message>
    <message>
        <source>Remove Town</source>
        <translation>Quitar la población</translation>
    </message>
    <message>
        <source>Drag to remove lines and towns, and the heights, ruggedness, cover and styles that you set.</source>
        <translation>Arrastre para quitar líneas y poblaciones, y las alturas, la aspereza, la cubierta y los estilos que fijó.</translation>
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
        <translation>Curvas de nivel cada %1 m</translation>
    </message>
</context>
<context>
    <name>talweg::ui::BoxPicker</name>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>West, south, east, north, or paste a box</source>
        <translation>Oeste, sur, este, norte, o pegue un recuadro</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>Latitud, longitud</translation>
    </message>
    <message>
        <source>Drag a box. The wheel zooms, and the right button pans. Map: NASA and NOAA.</source>
        <translation>Arrastre un recuadro. La rueda acerca y el botón derecho desplaza. Mapa: NASA y NOAA.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>&amp;Box:</source>
        <translation>&amp;Recuadro:</translation>
    </message>
    <message>
        <source>Ce&amp;ntre and size:</source>
        <translation>Ce&amp;ntro y tamaño:</translation>
    </message>
    <message>
        <source>The centre is not a latitude and a longitude.</source>
        <translation>El centro no es una latitud y una longitud.</translation>
    </message>
    <message>
        <source>That is not a box. Give west, south, east and north in degrees.</source>
        <translation>Eso no es un recuadro. Indique oeste, sur, este y norte en grados.</translation>
    </message>
    <message>
        <source>The box is off the Earth. Longitudes run to 180 and latitudes to 90.</source>
        <translation>El recuadro queda fuera de la Tierra. Las longitudes llegan a 180 y las latitudes a 90.</translation>
    </message>
    <message>
        <source>The box is empty.</source>
        <translation>El recuadro está vacío.</translation>
    </message>
    <message>
        <source>South and north are swapped.</source>
        <translation>El sur y el norte están intercambiados.</translation>
    </message>
    <message>
        <source>West and east are swapped.</source>
        <translation>El oeste y el este están intercambiados.</translation>
    </message>
    <message>
        <source>The box is too large: %1. A side may be %2 at most.</source>
        <translation>El recuadro es demasiado grande: %1. Un lado puede medir %2 como máximo.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ExportDialog</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>E&amp;xaminar…</translation>
    </message>
    <message>
        <source>F&amp;ile:</source>
        <translation>&amp;Archivo:</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>&amp;Tamaño:</translation>
    </message>
    <message>
        <source>Cells:</source>
        <translation>Celdas:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>“%1” is not a folder.</source>
        <translation>«%1» no es una carpeta.</translation>
    </message>
    <message>
        <source>You may not write to “%1”.</source>
        <translation>No hay permiso para escribir en «%1».</translation>
    </message>
    <message>
        <source>No engine: plain files</source>
        <translation>Sin motor: archivos simples</translation>
    </message>
    <message>
        <source>PNG, 16-bit grey</source>
        <translation>PNG, gris de 16 bits</translation>
    </message>
    <message>
        <source>RAW, 16-bit</source>
        <translation>RAW, 16 bits</translation>
    </message>
    <message>
        <source>GeoTIFF, in metres</source>
        <translation>GeoTIFF, en metros</translation>
    </message>
    <message>
        <source>OpenEXR, in metres</source>
        <translation>OpenEXR, en metros</translation>
    </message>
    <message>
        <source>ESRI ASCII grid</source>
        <translation>Cuadrícula ESRI ASCII</translation>
    </message>
    <message>
        <source>PGM, 16-bit grey</source>
        <translation>PGM, gris de 16 bits</translation>
    </message>
    <message>
        <source>glTF mesh</source>
        <translation>Malla glTF</translation>
    </message>
    <message>
        <source>OBJ mesh</source>
        <translation>Malla OBJ</translation>
    </message>
    <message>
        <source>STL mesh, for 3D printing</source>
        <translation>Malla STL, para impresión 3D</translation>
    </message>
    <message>
        <source>Not shared</source>
        <translation>No compartidos</translation>
    </message>
    <message>
        <source>Shared with the next tile</source>
        <translation>Compartidos con la tesela vecina</translation>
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
        <translation>Norte</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Sur</translation>
    </message>
    <message>
        <source>Flatten the land</source>
        <translation>Aplanar el terreno</translation>
    </message>
    <message>
        <source>Cut off the peaks</source>
        <translation>Recortar las cumbres</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>E&amp;ngine:</source>
        <translation>Mo&amp;tor:</translation>
    </message>
    <message>
        <source>Byte order:</source>
        <translation>Orden de bytes:</translation>
    </message>
    <message>
        <source>First row:</source>
        <translation>Primera fila:</translation>
    </message>
    <message>
        <source>Tiles:</source>
        <translation>Teselas:</translation>
    </message>
    <message>
        <source>Tile edges:</source>
        <translation>Bordes de tesela:</translation>
    </message>
    <message>
        <source>If too high:</source>
        <translation>Si es muy alto:</translation>
    </message>
    <message>
        <source>Columns of tiles</source>
        <translation>Columnas de teselas</translation>
    </message>
    <message>
        <source>Rows of tiles</source>
        <translation>Filas de teselas</translation>
    </message>
    <message>
        <source>The cells of the whole map, however many tiles it has</source>
        <translation>Las celdas de todo el mapa, tenga las teselas que tenga</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>F&amp;older:</source>
        <translation>Car&amp;peta:</translation>
    </message>
    <message>
        <source>Type a name.</source>
        <translation>Escriba un nombre.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ExportLayers</name>
    <message>
        <source>Heights</source>
        <translation>Alturas</translation>
    </message>
    <message>
        <source>The heightmap</source>
        <translation>El mapa de alturas</translation>
    </message>
    <message>
        <source>Splatmaps</source>
        <translation>Splatmaps</translation>
    </message>
    <message>
        <source>The ground cover as RGBA pictures, or as what the engine takes in their place</source>
        <translation>La cobertura del suelo como imágenes RGBA, o lo que el motor admita en su lugar</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>The ground cover as one grey picture for each layer</source>
        <translation>La cobertura del suelo como una imagen gris por capa</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>The ground from above, with no shading</source>
        <translation>El suelo desde arriba, sin sombreado</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normales</translation>
    </message>
    <message>
        <source>A normal map</source>
        <translation>Un mapa de normales</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Triangles, with the colour as their texture</source>
        <translation>Triángulos, con el color como textura</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
    <message>
        <source>A mask of the sea, lakes and rivers</source>
        <translation>Una máscara del mar, los lagos y los ríos</translation>
    </message>
    <message>
        <source>Roads</source>
        <translation>Carreteras</translation>
    </message>
    <message>
        <source>A mask of the roads</source>
        <translation>Una máscara de las carreteras</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Edificios</translation>
    </message>
    <message>
        <source>A mask of the buildings</source>
        <translation>Una máscara de los edificios</translation>
    </message>
    <message>
        <source>Rivers, lakes, roads and buildings as lines and shapes</source>
        <translation>Ríos, lagos, carreteras y edificios como líneas y polígonos</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flujo</translation>
    </message>
    <message>
        <source>A mask of where water runs</source>
        <translation>Una máscara de por dónde corre el agua</translation>
    </message>
    <message>
        <source>Wetness</source>
        <translation>Humedad</translation>
    </message>
    <message>
        <source>A mask of where the ground is damp</source>
        <translation>Una máscara de dónde está húmedo el suelo</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>Sedimento</translation>
    </message>
    <message>
        <source>A mask of where loose ground has settled</source>
        <translation>Una máscara de dónde se ha depositado material suelto</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>A mask of steep ground</source>
        <translation>Una máscara del terreno empinado</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>A mask of ridges and hollows</source>
        <translation>Una máscara de crestas y hondonadas</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>Oclusión</translation>
    </message>
    <message>
        <source>A mask of how much sky the ground sees</source>
        <translation>Una máscara de cuánto cielo se ve desde el suelo</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>OpenGL: green is north</source>
        <translation>OpenGL: el verde es el norte</translation>
    </message>
    <message>
        <source>DirectX: green is south</source>
        <translation>DirectX: el verde es el sur</translation>
    </message>
    <message>
        <source>A tenth of a cell</source>
        <translation>Una décima de celda</translation>
    </message>
    <message>
        <source>How far the mesh may lie above or below the heights. More gives fewer triangles.</source>
        <translation>Cuánto puede quedar la malla por encima o por debajo de las alturas. Más da menos triángulos.</translation>
    </message>
    <message>
        <source>Similar kinds of ground cover are merged, until there are this many</source>
        <translation>Los tipos de cobertura parecidos se combinan hasta que queden tantos</translation>
    </message>
    <message>
        <source>&amp;Kinds of ground:</source>
        <translation>Tipos de s&amp;uelo:</translation>
    </message>
    <message>
        <source>No&amp;rmals:</source>
        <translation>&amp;Normales:</translation>
    </message>
    <message>
        <source>&amp;Mesh format:</source>
        <translation>Formato de &amp;malla:</translation>
    </message>
    <message>
        <source>Mes&amp;h error:</source>
        <translation>Error de ma&amp;lla:</translation>
    </message>
    <message>
        <source>&amp;Levels of detail:</source>
        <translation>Niveles de &amp;detalle:</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ExportPreview</name>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>%1 × %2 cells of %3</source>
        <translation>%1 × %2 celdas de %3</translation>
    </message>
    <message>
        <source>Tiles of %1 × %2 cells</source>
        <translation>Teselas de %1 × %2 celdas</translation>
    </message>
    <message>
        <source>This engine&apos;s cells have a fixed size, so the land is scaled to them.</source>
        <translation>Las celdas de este motor tienen un tamaño fijo, así que el terreno se escala a ellas.</translation>
    </message>
    <message>
        <source>For a smaller world with the same slopes, set the world scale in the Map panel.</source>
        <translation>Para un mundo más pequeño con las mismas pendientes, ajuste la escala en el panel Mapa.</translation>
    </message>
    <message>
        <source>exists</source>
        <translation>existe</translation>
    </message>
    <message>
        <source>Files: %1, with %2 in all</source>
        <translation>Archivos: %1, con %2 en total</translation>
    </message>
</context>
<context>
    <name>talweg::ui::HexCanvas</name>
    <message>
        <source>Hex map</source>
        <translation>Mapa de hexágonos</translation>
    </message>
    <message>
        <source>Arrow keys move from hex to hex, Enter uses the tool, and Shift with arrows drags.</source>
        <translation>Las flechas van de casilla en casilla, Intro usa la herramienta y Mayús con las flechas arrastra.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ImportDialog</name>
    <message>
        <source>Heights</source>
        <translation>Alturas</translation>
    </message>
    <message>
        <source>Rivers, roads and buildings</source>
        <translation>Ríos, carreteras y edificios</translation>
    </message>
    <message>
        <source>Land cover</source>
        <translation>Cobertura del suelo</translation>
    </message>
    <message>
        <source>Satellite imagery</source>
        <translation>Imágenes de satélite</translation>
    </message>
    <message>
        <source>&amp;Offline: use only what was downloaded before</source>
        <translation>&amp;Sin conexión: usar solo lo ya descargado</translation>
    </message>
    <message>
        <source>Import a Real Place</source>
        <translation>Importar un lugar real</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Ser&amp;vers…</source>
        <translation>Ser&amp;vidores…</translation>
    </message>
    <message>
        <source>C&amp;ell:</source>
        <translation>C&amp;elda:</translation>
    </message>
    <message>
        <source>&amp;Save as:</source>
        <translation>&amp;Guardar como:</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>%1: choose the files.</source>
        <translation>%1: elija los archivos.</translation>
    </message>
    <message>
        <source>Choose a box.</source>
        <translation>Elija un recuadro.</translation>
    </message>
    <message>
        <source>OpenStreetMap can be downloaded for %1 km² at most. Choose a smaller box or a local file, or leave it out.</source>
        <translation>OpenStreetMap puede descargarse para %1 km² como máximo. Elija un recuadro menor o un archivo local, u omítalo.</translation>
    </message>
    <message>
        <source>%1, in %2 × %3 cells of %4. About %5 MB to save and %6 MB to download, besides rivers, roads and buildings.</source>
        <translation>%1, en %2 × %3 celdas de %4. Unos %5 MB que guardar y %6 MB que descargar, sin contar ríos, carreteras y edificios.</translation>
    </message>
    <message>
        <source>%1 is a region already. Replace it?</source>
        <translation>%1 ya es una región. ¿Desea reemplazarla?</translation>
    </message>
    <message>
        <source>Importing the place…</source>
        <translation>Importando el lugar…</translation>
    </message>
    <message>
        <source>The place could not be imported.</source>
        <translation>No se pudo importar el lugar.</translation>
    </message>
    <message>
        <source>The place was imported, with these notes:</source>
        <translation>El lugar se importó, con estas notas:</translation>
    </message>
</context>
<context>
    <name>talweg::ui::LandscapePanel</name>
    <message>
        <source>Erosion</source>
        <translation>Erosión</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Cubierta</translation>
    </message>
    <message>
        <source>Rivers</source>
        <translation>Ríos</translation>
    </message>
    <message>
        <source>Roads and towns</source>
        <translation>Vías y poblaciones</translation>
    </message>
    <message>
        <source>Change Erosion</source>
        <translation>Cambiar la erosión</translation>
    </message>
    <message>
        <source>Erode the land</source>
        <translation>Erosionar el terreno</translation>
    </message>
    <message>
        <source>Talus angle:</source>
        <translation>Ángulo de talud:</translation>
    </message>
    <message>
        <source>Slopes steeper than this crumble into scree.</source>
        <translation>Las laderas más empinadas se deshacen en derrubios.</translation>
    </message>
    <message>
        <source>Strength:</source>
        <translation>Fuerza:</translation>
    </message>
    <message>
        <source>How much of what is too steep slides in each iteration.</source>
        <translation>Cuánto de lo demasiado empinado se desliza en cada iteración.</translation>
    </message>
    <message>
        <source>Iterations:</source>
        <translation>Iteraciones:</translation>
    </message>
    <message>
        <source>More of them carry the rubble further, and take longer.</source>
        <translation>Con más, los derrubios llegan más lejos y se tarda más.</translation>
    </message>
    <message>
        <source>Gullies:</source>
        <translation>Cárcavas:</translation>
    </message>
    <message>
        <source>Gullies and fans. They show in cells finer than the style&apos;s.</source>
        <translation>Cárcavas y abanicos. Se ven en celdas más finas que las del estilo.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Compares the land before and after erosion. It changes only the view, never the export.</source>
        <translation>Compara el terreno antes y después de la erosión. Solo cambia la vista, nunca la exportación.</translation>
    </message>
    <message>
        <source>Change Cover</source>
        <translation>Cambiar la cubierta</translation>
    </message>
    <message>
        <source>As the style learned it</source>
        <translation>Como la aprendió el estilo</translation>
    </message>
    <message>
        <source>Takes cover and colours from the style&apos;s region, where it has them. Otherwise rules decide.</source>
        <translation>Toma la cubierta y los colores de la región del estilo, si los tiene. Si no, deciden unas reglas.</translation>
    </message>
    <message>
        <source>Forest:</source>
        <translation>Bosque:</translation>
    </message>
    <message>
        <source>Less or more than the style would have.</source>
        <translation>Menos o más de lo que tendría el estilo.</translation>
    </message>
    <message>
        <source>Farmland:</source>
        <translation>Cultivos:</translation>
    </message>
    <message>
        <source>Tree line:</source>
        <translation>Límite arbóreo:</translation>
    </message>
    <message>
        <source>No forest grows above it. Type 0 to let the style decide.</source>
        <translation>Por encima no crece bosque. Escriba 0 para que decida el estilo.</translation>
    </message>
    <message>
        <source>Snow line:</source>
        <translation>Cota de nieve:</translation>
    </message>
    <message>
        <source>Snow lies above it. Type 0 to let the style decide.</source>
        <translation>Por encima hay nieve. Escriba 0 para que decida el estilo.</translation>
    </message>
    <message>
        <source>Change Rivers</source>
        <translation>Cambiar los ríos</translation>
    </message>
    <message>
        <source>Add rivers</source>
        <translation>Añadir ríos</translation>
    </message>
    <message>
        <source>Density:</source>
        <translation>Densidad:</translation>
    </message>
    <message>
        <source>From only the largest rivers to every brook.</source>
        <translation>Desde solo los ríos mayores hasta cada arroyo.</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Anchura:</translation>
    </message>
    <message>
        <source>At 100 % rivers are as wide as in nature.</source>
        <translation>Al 100 % los ríos son tan anchos como en la naturaleza.</translation>
    </message>
    <message>
        <source>Meanders:</source>
        <translation>Meandros:</translation>
    </message>
    <message>
        <source>How much rivers wind on flat ground.</source>
        <translation>Cuánto serpentean los ríos en terreno llano.</translation>
    </message>
    <message>
        <source>Change Roads and Towns</source>
        <translation>Cambiar vías y poblaciones</translation>
    </message>
    <message>
        <source>Add roads and towns</source>
        <translation>Añadir vías y poblaciones</translation>
    </message>
    <message>
        <source>Towns:</source>
        <translation>Poblaciones:</translation>
    </message>
    <message>
        <source>At 0 % there are only the towns that you place.</source>
        <translation>Al 0 % solo quedan las poblaciones que usted coloque.</translation>
    </message>
    <message>
        <source>Steepest road:</source>
        <translation>Pendiente máx.:</translation>
    </message>
    <message>
        <source>Where the ground is steeper, roads take hairpins.</source>
        <translation>Donde el terreno es más empinado, las carreteras trazan curvas de herradura.</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Edificios</translation>
    </message>
</context>
<context>
    <name>talweg::ui::LegendDialog</name>
    <message>
        <source>Import “%1”</source>
        <translation>Importar «%1»</translation>
    </message>
    <message>
        <source>What the file holds</source>
        <translation>Contenido del archivo</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>En el archivo</translation>
    </message>
    <message>
        <source>Hexes</source>
        <translation>Casillas</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Pasa a ser</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Talweg has guessed what each part of this map is. To correct a guess, select it and click what it should become.</source>
        <translation>Talweg ha supuesto qué es cada parte de este mapa. Para corregir una suposición, selecciónela y pulse lo que deba ser.</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>Hexes &amp;across:</source>
        <translation>Casillas de a&amp;ncho:</translation>
    </message>
    <message>
        <source>Height of &amp;white:</source>
        <translation>Altura del &amp;blanco:</translation>
    </message>
    <message>
        <source>Reading the map…</source>
        <translation>Leyendo el mapa…</translation>
    </message>
    <message>
        <source>The map could not be read at this size.</source>
        <translation>No se pudo leer el mapa con este tamaño.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::LossPlot</name>
    <message>
        <source>Loss on held-out land (lower is better)</source>
        <translation>Pérdida en el terreno reservado (menor es mejor)</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MainWindow</name>
    <message>
        <source>Paint</source>
        <translation>Pintar</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Semillas</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Paisaje</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MapPanel</name>
    <message>
        <source>The real region whose land this map takes after.</source>
        <translation>La región real a la que se parece el terreno de este mapa.</translation>
    </message>
    <message>
        <source>Style:</source>
        <translation>Estilo:</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Cambiar el estilo</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Each number gives other land from the same hexes.</source>
        <translation>Cada número da otro terreno con las mismas casillas.</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>Semilla al azar</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Semilla:</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Cambiar la semilla</translation>
    </message>
    <message>
        <source>Resize the map</source>
        <translation>Cambiar el tamaño del mapa</translation>
    </message>
    <message>
        <source>Hexes:</source>
        <translation>Casillas:</translation>
    </message>
    <message>
        <source>How much real ground one hex stands for.</source>
        <translation>Cuánto terreno real representa una casilla.</translation>
    </message>
    <message>
        <source>Hex width:</source>
        <translation>Ancho de casilla:</translation>
    </message>
    <message>
        <source>Real size:</source>
        <translation>Tamaño real:</translation>
    </message>
    <message>
        <source>Change Hex Width</source>
        <translation>Cambiar el ancho de casilla</translation>
    </message>
    <message>
        <source>Shrinks the land to the size of a game&apos;s world, and keeps its slopes.</source>
        <translation>Reduce el terreno al tamaño del mundo de un juego y conserva sus pendientes.</translation>
    </message>
    <message>
        <source>World scale:</source>
        <translation>Escala:</translation>
    </message>
    <message>
        <source>World size:</source>
        <translation>En el juego:</translation>
    </message>
    <message>
        <source>Summit:</source>
        <translation>Cumbre:</translation>
    </message>
    <message>
        <source>Change World Scale</source>
        <translation>Cambiar la escala del mundo</translation>
    </message>
    <message>
        <source>How strongly the reference picture shows.</source>
        <translation>Con qué intensidad se ve la imagen de referencia.</translation>
    </message>
    <message>
        <source>Picture:</source>
        <translation>Imagen:</translation>
    </message>
    <message>
        <source>Fade Reference Picture</source>
        <translation>Atenuar la imagen de referencia</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Cambiar el tamaño</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>East to west</source>
        <translation>De este a oeste</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>En ambos sentidos</translation>
    </message>
    <message>
        <source>Makes the land at one edge go on at the opposite one, so that the map can be repeated.</source>
        <translation>Hace que el terreno de un borde continúe en el opuesto, para que el mapa pueda repetirse.</translation>
    </message>
    <message>
        <source>Wrap:</source>
        <translation>Unir bordes:</translation>
    </message>
    <message>
        <source>Change Wrap</source>
        <translation>Cambiar la unión de bordes</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MapViews</name>
    <message>
        <source>Map controls</source>
        <translation>Controles del mapa</translation>
    </message>
    <message>
        <source>3D view controls</source>
        <translation>Controles de la vista 3D</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MethodCard</name>
    <message>
        <source>Real forms, and rivers that reach the sea.</source>
        <translation>Formas reales y ríos que llegan al mar.</translation>
    </message>
    <message>
        <source>Heights, roads, rivers and buildings, pixel by pixel.</source>
        <translation>Alturas, carreteras, ríos y edificios, píxel a píxel.</translation>
    </message>
    <message>
        <source>One small tile of heights and land cover.</source>
        <translation>Una pequeña tesela de alturas y cobertura.</translation>
    </message>
    <message>
        <source>Endless heights in the look of one region.</source>
        <translation>Alturas sin fin con el aspecto de una región.</translation>
    </message>
    <message>
        <source>Endless heights with satellite colour.</source>
        <translation>Alturas sin fin con color de satélite.</translation>
    </message>
    <message>
        <source>Heights from five classes of hex.</source>
        <translation>Alturas a partir de cinco clases de casilla.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Bundled model</source>
        <translation>Modelo incluido</translation>
    </message>
    <message>
        <source>Your model</source>
        <translation>Su modelo</translation>
    </message>
    <message>
        <source>Open in 3D</source>
        <translation>Abrir en 3D</translation>
    </message>
    <message>
        <source>Show this land as it is, to erode it and export it.</source>
        <translation>Muestra el terreno tal cual, para erosionarlo y exportarlo.</translation>
    </message>
    <message>
        <source>Use as Layout</source>
        <translation>Usar como trazado</translation>
    </message>
    <message>
        <source>Start a map of small hexes that keeps these forms, with Talweg&apos;s detail and rivers that drain.</source>
        <translation>Empieza un mapa de casillas pequeñas que conserva estas formas, con el detalle de Talweg y ríos que desaguan.</translation>
    </message>
    <message>
        <source>Trace into Hexes</source>
        <translation>Calcar en casillas</translation>
    </message>
    <message>
        <source>Start a map of hexes that are large enough to paint.</source>
        <translation>Empieza un mapa con casillas lo bastante grandes para pintarlas.</translation>
    </message>
    <message>
        <source>Generating…</source>
        <translation>Generando…</translation>
    </message>
    <message>
        <source>%1 × %2 km, made in %3 s</source>
        <translation>%1 × %2 km, generado en %3 s</translation>
    </message>
</context>
<context>
    <name>talweg::ui::MethodsDialog</name>
    <message>
        <source>Compare the Methods</source>
        <translation>Comparar los métodos</translation>
    </message>
    <message>
        <source>Surprise Me</source>
        <translation>Sorpréndeme</translation>
    </message>
    <message>
        <source>Another Seed</source>
        <translation>Otra semilla</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Semilla %1</translation>
    </message>
</context>
<context>
    <name>talweg::ui::NewMapDialog</name>
    <message>
        <source>New Map</source>
        <translation>Nuevo mapa</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Plantilla</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>Isla</translation>
    </message>
    <message>
        <source>Continent</source>
        <translation>Continente</translation>
    </message>
    <message>
        <source>Archipelago</source>
        <translation>Archipiélago</translation>
    </message>
    <message>
        <source>Valley</source>
        <translation>Valle</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>En blanco</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Al azar</translation>
    </message>
    <message>
        <source>&amp;Shuffle</source>
        <translation>&amp;Barajar</translation>
    </message>
    <message>
        <source>Show other maps of each kind</source>
        <translation>Mostrar otros mapas de cada tipo</translation>
    </message>
    <message>
        <source>&amp;Hexes:</source>
        <translation>Ca&amp;sillas:</translation>
    </message>
    <message>
        <source>C&amp;reate</source>
        <translation>C&amp;rear</translation>
    </message>
</context>
<context>
    <name>talweg::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>talweg::ui::PaintPanel</name>
    <message>
        <source>The size of the brush. The keys [ and ] change it too.</source>
        <translation>El tamaño del pincel. Las teclas [ y ] también lo cambian.</translation>
    </message>
    <message>
        <source>Size:</source>
        <translation>Tamaño:</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>Paso:</translation>
    </message>
    <message>
        <source>The mean slope: about 5 % on a plain, and 60 % in high mountains.</source>
        <translation>La pendiente media: un 5 % en una llanura y un 60 % en alta montaña.</translation>
    </message>
    <message>
        <source>Slope:</source>
        <translation>Pendiente:</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>The highest that the water may stand.</source>
        <translation>La mayor altura que puede alcanzar el agua.</translation>
    </message>
    <message>
        <source>Level:</source>
        <translation>Nivel:</translation>
    </message>
    <message>
        <source>Style:</source>
        <translation>Estilo:</translation>
    </message>
    <message>
        <source>The map&apos;s own</source>
        <translation>El del mapa</translation>
    </message>
    <message>
        <source>Cover:</source>
        <translation>Cubierta:</translation>
    </message>
    <message>
        <source>Village</source>
        <translation>Aldea</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Pueblo</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Ciudad</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ReferenceImage</name>
    <message>
        <source>it is not a PNG, JPEG, GIF or BMP picture</source>
        <translation>no es una imagen PNG, JPEG, GIF ni BMP</translation>
    </message>
</context>
<context>
    <name>talweg::ui::RegionMap</name>
    <message>
        <source>Map of the real place</source>
        <translation>Mapa del lugar real</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ResizeDialog</name>
    <message>
        <source>Resize the Map</source>
        <translation>Cambiar el tamaño del mapa</translation>
    </message>
    <message>
        <source>North-west</source>
        <translation>Noroeste</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Norte</translation>
    </message>
    <message>
        <source>North-east</source>
        <translation>Noreste</translation>
    </message>
    <message>
        <source>West</source>
        <translation>Oeste</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Este</translation>
    </message>
    <message>
        <source>South-west</source>
        <translation>Suroeste</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Sur</translation>
    </message>
    <message>
        <source>South-east</source>
        <translation>Sureste</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Hexes:</source>
        <translation>Casillas:</translation>
    </message>
    <message>
        <source>Real size:</source>
        <translation>Tamaño real:</translation>
    </message>
    <message>
        <source>Keep in place:</source>
        <translation>Mantener fijo:</translation>
    </message>
    <message>
        <source>&amp;Resize</source>
        <translation>&amp;Cambiar</translation>
    </message>
</context>
<context>
    <name>talweg::ui::SeedStrip</name>
    <message>
        <source>Other seeds</source>
        <translation>Otras semillas</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Show the next seeds</source>
        <translation>Mostrar las semillas siguientes</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Cambiar la semilla</translation>
    </message>
</context>
<context>
    <name>talweg::ui::ServersDialog</name>
    <message>
        <source>Servers</source>
        <translation>Servidores</translation>
    </message>
    <message>
        <source>As the system says</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>Proxy:</source>
        <translation>Proxy:</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>The servers could not be saved.</source>
        <translation>No se pudieron guardar los servidores.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::SettingForm</name>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
</context>
<context>
    <name>talweg::ui::SourceRow</name>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Download: %1</source>
        <translation>Descargar: %1</translation>
    </message>
    <message>
        <source>Local files</source>
        <translation>Archivos locales</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>No file is chosen.</source>
        <translation>No se ha elegido ningún archivo.</translation>
    </message>
    <message>
        <source>Your own address: check its licence.</source>
        <translation>Su propia dirección: compruebe su licencia.</translation>
    </message>
    <message>
        <source>Licence: %1. Commercial use is allowed, with credit.</source>
        <translation>Licencia: %1. Se permite el uso comercial, citando la fuente.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::StatusBar</name>
    <message>
        <source>Hex %1, %2</source>
        <translation>Casilla %1, %2</translation>
    </message>
    <message>
        <source>Height %1</source>
        <translation>Altura %1</translation>
    </message>
    <message>
        <source>Shaping the land…</source>
        <translation>Modelando el terreno…</translation>
    </message>
    <message>
        <source>%1 × %2 cells of %3</source>
        <translation>%1 × %2 celdas de %3</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>talweg::ui::StylePanel</name>
    <message>
        <source>Cell:</source>
        <translation>Celda:</translation>
    </message>
    <message>
        <source>Source:</source>
        <translation>Fuente:</translation>
    </message>
    <message>
        <source>Credit:</source>
        <translation>Créditos:</translation>
    </message>
    <message>
        <source>bundled</source>
        <translation>incluido</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>propio</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Estilos</translation>
    </message>
    <message>
        <source>About the style</source>
        <translation>Acerca del estilo</translation>
    </message>
    <message>
        <source>Use for This Map</source>
        <translation>Usar en este mapa</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Eliminar…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Train a Style…</source>
        <translation>Entrenar un estilo…</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Cambiar el estilo</translation>
    </message>
    <message>
        <source>Import a Style</source>
        <translation>Importar un estilo</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>The style could not be imported.</source>
        <translation>No se pudo importar el estilo.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>The style needs another name than its file&apos;s.</source>
        <translation>El estilo necesita un nombre distinto al de su archivo.</translation>
    </message>
    <message>
        <source>Export a Style</source>
        <translation>Exportar un estilo</translation>
    </message>
    <message>
        <source>The style could not be exported.</source>
        <translation>No se pudo exportar el estilo.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>The open map follows. Other maps will still ask for the old name.</source>
        <translation>El mapa abierto se actualiza. Los demás mapas seguirán buscando el nombre anterior.</translation>
    </message>
    <message>
        <source>The style could not be renamed.</source>
        <translation>No se pudo renombrar el estilo.</translation>
    </message>
    <message>
        <source>Follow a Renamed Style</source>
        <translation>Adoptar el nuevo nombre del estilo</translation>
    </message>
    <message>
        <source>Delete the style “%1”? This cannot be undone.</source>
        <translation>¿Eliminar el estilo «%1»? No se puede deshacer.</translation>
    </message>
    <message>
        <source>The open map uses it.</source>
        <translation>El mapa abierto lo usa.</translation>
    </message>
    <message>
        <source>The style could not be deleted.</source>
        <translation>No se pudo eliminar el estilo.</translation>
    </message>
</context>
<context>
    <name>talweg::ui::TrainingDialog</name>
    <message>
        <source>Interrupted</source>
        <translation>Interrumpido</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallido</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminado</translation>
    </message>
    <message>
        <source>Reading the land…</source>
        <translation>Leyendo el terreno…</translation>
    </message>
    <message>
        <source>About %1 left</source>
        <translation>Quedan unos %1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Cancel Training</source>
        <translation>Cancelar el entrenamiento</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Cola</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Generado</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>You can go on with your map while a style is trained.</source>
        <translation>Puede seguir con su mapa mientras se entrena un estilo.</translation>
    </message>
    <message>
        <source>Throw away what “%1” has learned?</source>
        <translation>¿Descartar lo que ha aprendido «%1»?</translation>
    </message>
    <message>
        <source>Train a Style or a Method</source>
        <translation>Entrenar un estilo o un método</translation>
    </message>
    <message>
        <source>Training loss (a GAN&apos;s need not fall)</source>
        <translation>Pérdida de entrenamiento (en una GAN no tiene por qué bajar)</translation>
    </message>
</context>
<context>
    <name>talweg::ui::TrainingForm</name>
    <message>
        <source>Start</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Learn from:</source>
        <translation>Aprender de:</translation>
    </message>
    <message>
        <source>The longest time to learn for. It stops sooner if it no longer improves.</source>
        <translation>El tiempo máximo de aprendizaje. Termina antes si deja de mejorar.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>Description:</source>
        <translation>Descripción:</translation>
    </message>
    <message>
        <source>Minutes:</source>
        <translation>Minutos:</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Añadir archivos…</translation>
    </message>
    <message>
        <source>Choose Elevation Files</source>
        <translation>Elegir archivos de elevación</translation>
    </message>
    <message>
        <source>Add a Region…</source>
        <translation>Añadir una región…</translation>
    </message>
    <message>
        <source>Choose a Region&apos;s Folder</source>
        <translation>Elegir la carpeta de una región</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add a region or elevation files.</source>
        <translation>Añada una región o archivos de elevación.</translation>
    </message>
    <message>
        <source>A Talweg style</source>
        <translation>Un estilo de Talweg</translation>
    </message>
    <message>
        <source>Small: minutes on a laptop</source>
        <translation>Pequeño: minutos en un portátil</translation>
    </message>
    <message>
        <source>Paper: hours on a GPU</source>
        <translation>Del artículo: horas en una GPU</translation>
    </message>
    <message>
        <source>A deeper network makes larger forms, and learns more slowly.</source>
        <translation>Una red más profunda crea formas mayores y aprende más despacio.</translation>
    </message>
    <message>
        <source>Train:</source>
        <translation>Entrenar:</translation>
    </message>
    <message>
        <source>Preset:</source>
        <translation>Ajuste:</translation>
    </message>
    <message>
        <source>Depth:</source>
        <translation>Profundidad:</translation>
    </message>
    <message>
        <source>Replace your model of %1 when this training ends?</source>
        <translation>¿Reemplazar su modelo de %1 cuando acabe este entrenamiento?</translation>
    </message>
</context>
<context>
    <name>talweg::ui::Viewport</name>
    <message>
        <source>3D view</source>
        <translation>Vista 3D</translation>
    </message>
    <message>
        <source>Shaded map</source>
        <translation>Mapa sombreado</translation>
    </message>
    <message>
        <source>Arrow keys turn, Shift and arrow keys pan, plus and minus zoom, Home shows the whole map.</source>
        <translation>Las flechas giran, Mayús con las flechas desplaza, más y menos acercan y alejan, Inicio muestra todo el mapa.</translation>
    </message>
    <message>
        <source>OpenGL is not available, so this is a shaded map instead of the 3D view.</source>
        <translation>OpenGL no está disponible, así que se muestra un mapa sombreado en lugar de la vista 3D.</translation>
    </message>
    <message>
        <source>W A S D: fly · Q E: down, up · Shift: faster · Right drag: look</source>
        <translation>W A S D: volar · Q E: bajar, subir · Mayús: más rápido · Botón derecho: mirar</translation>
    </message>
    <message>
        <source>W A S D: walk · Shift: faster · Right drag: look</source>
        <translation>W A S D: andar · Mayús: más rápido · Botón derecho: mirar</translation>
    </message>
    <message>
        <source>Drag: paint · Right drag: turn · Middle drag: pan · Wheel: zoom</source>
        <translation>Arrastrar: pintar · Derecho: girar · Central: desplazar · Rueda: zoom</translation>
    </message>
    <message>
        <source>Drag: turn · Shift+drag: pan · Wheel: zoom</source>
        <translation>Arrastrar: girar · Mayús+arrastrar: desplazar · Rueda: zoom</translation>
    </message>
</context>
<context>
    <name>talweg::ui::WorldMap</name>
    <message>
        <source>World map</source>
        <translation>Mapa del mundo</translation>
    </message>
</context>
</TS>
