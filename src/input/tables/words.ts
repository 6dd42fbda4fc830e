// The words of errors about pressure tables.
import { messages } from '../../notes/text';

export const TABLE_FAULT = messages('tables-fault', {
  partChoices: ['In the column "part", use {parts}.', 'En la columna «part», use {parts}.'],
  atLine: ['{table}, line {line}: {cause}', '{table}, línea {line}: {cause}'],
  theTable: ['The table', 'La tabla'],
  fileOrText: ['A table has either a file or a text.', 'Una tabla tiene «file» o bien «text».'],
  giveFile: ['Give one of them, like file: pressures.csv.', 'Indique uno de los dos, como «file: pressures.csv».'],
  absent: ['The table {file} did not come with the silo file.', 'La tabla {file} no acompaña al archivo del silo.'],
  supply: [
    'In the viewer, open or drop it. In a program, pass it in the files of readSilo or size, or give the table as text.',
    'En el visor, ábrala o suéltela. En un programa, pásela en «files» de «readSilo» o «size», o indique la tabla como «text».',
  ],
  tooLong: [
    'The tables of one silo may have {most} characters in all.',
    'Las tablas de un silo pueden sumar {most} caracteres.',
  ],
  shorten: [
    'Average over larger cells, keep fewer digits, or use the grid layout, which is shorter.',
    'Promedie en celdas mayores, use menos cifras, o use la disposición en cuadrícula, que es más corta.',
  ],
  givePath: [
    'Give the path of a .csv, .tsv or .txt file, relative to the silo file. Save a workbook as CSV first.',
    'Indique la ruta de un archivo «.csv», «.tsv» o «.txt», relativa al archivo del silo. Guarde antes la hoja de cálculo como CSV.',
  ],
  overTurn: [
    'The angles run from {from} to {to}, more than a turn.',
    'Los ángulos van de {from} a {to}, más de una vuelta.',
  ],
  checkAngleUnit: ['Check their unit.', 'Revise su unidad.'],
  tractionOnMirror: [
    'A circumferential traction acts on the plane of symmetry.',
    'Una tracción circunferencial actúa sobre el plano de simetría.',
  ],
  zeroOnMirror: ['Make it 0, or give the whole ring.', 'Hágala 0, o indique el anillo completo.'],
  twoValues: [
    'The point at {place} has {one} here and {other} on line {line}.',
    'El punto a {place} tiene {one} aquí y {other} en la línea {line}.',
  ],
  keepOneValue: [
    'Keep one value, or their mean. For a step, set the two a little apart.',
    'Deje un solo valor, o su media. Para un salto, separe un poco los dos puntos.',
  ],
  manyHeights: ['The table has more than {most} heights.', 'La tabla tiene más de {most} alturas.'],
  tallerCells: ['Average over taller cells.', 'Promedie en celdas más altas.'],
  anglesDiffer: ['The rings do not share their angles.', 'Los anillos no tienen los mismos ángulos.'],
  sameAngles: ['Give the same angles at every height.', 'Indique los mismos ángulos en cada altura.'],
  noPoint: [
    'There is no point at {place}, though line {line} has that angle.',
    'No hay ningún punto a {place}, aunque la línea {line} tiene ese ángulo.',
  ],
  everyAngle: [
    'Give every angle at every height: add the point, or remove that angle or this height. For scattered points, add scattered: true.',
    'Indique cada ángulo en cada altura: añada el punto, o quite ese ángulo o esta altura. Para puntos dispersos, añada «scattered: true».',
  ],
  oneHeight: ['The table has only the height {height}.', 'La tabla solo tiene la altura {height}.'],
  twoHeights: ['Give at least two.', 'Indique al menos dos.'],
  twoUnits: [
    'The heading gives {unit}, and units.{key} gives another unit.',
    'El encabezado indica {unit}, y «units.{key}» indica otra unidad.',
  ],
  removeWrongUnit: ['Remove the wrong one.', 'Quite la incorrecta.'],
  wideRow: [
    'The row has {count} cells, up to {last}, and the header has {columns}.',
    'La fila tiene {count} celdas, hasta {last}, y la cabecera tiene {columns}.',
  ],
  headColumns: [
    'Head every column. If commas mark decimals, part the cells with semicolons.',
    'Ponga encabezado a cada columna. Si las comas marcan decimales, separe las celdas con punto y coma.',
  ],
  temperature: ['A table cannot give a temperature.', 'Una tabla no puede dar una temperatura.'],
  useTemperature: ['Use loads.temperature, and remove this column.', 'Use «loads.temperature», y quite esta columna.'],
  twoColumns: ['Both {one} and {other} give the {role}.', 'Tanto {one} como {other} dan {role}.'],
  renameColumn: ['Remove one, or give it another name.', 'Quite una columna, o cámbiele el nombre.'],
  anglesDown: [
    'The corner {corner} suggests that the angles run down.',
    'La esquina {corner} sugiere que los ángulos van hacia abajo.',
  ],
  transpose: [
    'Put the heights down and the angles across, and write it like height (m) \\ angle (deg).',
    'Ponga las alturas hacia abajo y los ángulos a lo ancho, y escríbala como «altura (m) \\ ángulo (deg)».',
  ],
  emptyCell: ['The cell under the angle {angle} is empty.', 'La celda bajo el ángulo {angle} está vacía.'],
  fillCell: ['Fill it, with 0 if there is no load.', 'Rellénela, con 0 si no hay carga.'],
  noRows: ['No rows follow the header.', 'No hay filas tras la cabecera.'],
  addRows: ['Add a row for each point.', 'Añada una fila por cada punto.'],
  otherMark: ['{text} is not written with a decimal {mark}.', '{text} no está escrito con {mark} decimal.'],
  correctMark: ['Correct it, or the key "decimal".', 'Corríjalo, o corrija la clave «decimal».'],
  missing: ['The {name} is missing.', 'Falta {name}.'],
  fillOrRemove: [
    'Fill the cell, with 0 if there is no load, or remove its row.',
    'Rellene la celda, con 0 si no hay carga, o quite su fila.',
  ],
  notNumber: ['The {name} {text} is not a number.', '{name} {text} no es un número.'],
  writeNumber: ['Write a number there, or remove its row.', 'Escriba ahí un número, o quite su fila.'],
  noUnit: ['The {name} has no unit.', '{name} no tiene unidad.'],
  giveUnit: [
    "Put it in the heading, like {key} ({unit}), or add units: {units} to the table's keys.",
    'Póngala en el encabezado, como «{key} ({unit})», o añada «units: {units}» a las claves de la tabla.',
  ],
  tooLarge: ['The {name} {text} is too large.', '{name} {text} es demasiado grande.'],
  checkExponent: ['Check its unit and its exponent.', 'Revise su unidad y su exponente.'],
  markInDoubt: [
    'The {mark} in {text} may mark decimals or thousands',
    'El separador ({mark}) de {text} puede marcar decimales o millares',
  ],
  unsettled: ['{doubt}, and no other cell settles it.', '{doubt}, y ninguna otra celda lo aclara.'],
  stateMark: [
    "Add decimal: point or decimal: comma to the table's keys.",
    'Añada «decimal: point» o «decimal: comma» a las claves de la tabla.',
  ],
  lineHas: ['line {line} has {text}', 'la línea {line} tiene {text}'],
  bothMarks: ['{doubt}, since {both}.', '{doubt}, ya que {both}.'],
  oneMark: ['Use one decimal mark throughout.', 'Use el mismo separador decimal en toda la tabla.'],
  noPart: ['The part is missing.', 'Falta la parte.'],
  nameInEveryRow: ['Name it in every row.', 'Indique su nombre en cada fila.'],
  noCase: ['The case is missing.', 'Falta el caso.'],
  manyCases: ['The table holds {count} cases: {cases}.', 'La tabla contiene {count} casos: {cases}.'],
  chooseCase: [
    "Add one of them to the table's keys, like case: {id}.",
    'Añada uno de ellos a las claves de la tabla, como «case: {id}».',
  ],
  unknownCase: ['The table has no case {id}.', 'La tabla no tiene el caso {id}.'],
  removeCase: ['Remove the key "case".', 'Quite la clave «case».'],
  missesPart: [
    'The table runs from {first} to {last}, and misses the {part}, which runs from {from} to {to}.',
    'La tabla va de {first} a {last}, y no alcanza {part}, que va de {from} a {to}.',
  ],
  measureFromFoot: [
    "Measure heights from the wall's foot, and check their unit.",
    'Mida las alturas desde el pie de la pared, y revise su unidad.',
  ],
  noRadius: [
    'The {part} is flat, and the table has no radius.',
    '{part} no tiene pendiente, y la tabla no tiene radios.',
  ],
  headRadius: ['Head a column radius (m).', 'Encabece una columna con «radio (m)».'],
  notDepths: [
    'The table gives heights, but depthFrom is for depths.',
    'La tabla da alturas, pero «depthFrom» es para profundidades.',
  ],
  headDepth: [
    'Remove depthFrom, or head the column depth.',
    'Quite «depthFrom», o encabece la columna con «profundidad».',
  ],
  noOrigin: [
    'The table gives depths, and nothing says from where.',
    'La tabla da profundidades, y nada dice desde dónde.',
  ],
  addOrigin: [
    "Add the height of depth 0 to the table's keys, like depthFrom: 18 m.",
    'Añada a las claves de la tabla la altura de la profundidad 0, como «depthFrom: 18 m».',
  ],
  noHeight: ['The table has no height, which the {part} needs.', 'La tabla no tiene alturas, y {part} las necesita.'],
  headHeight: ['Head a column height (m).', 'Encabece una columna con «altura (m)».'],
  noRowsFor: ['The table has no rows for the {part}.', 'La tabla no tiene filas para {part}.'],
  removeFromParts: ['Remove it from parts.', 'Quite esa parte de «parts».'],
  oneAngle: ['The table has only the angle {angle}.', 'La tabla solo tiene el ángulo {angle}.'],
  moreAngles: [
    'Remove the angles if the load is the same all the way round, or add more.',
    'Quite los ángulos si la carga es igual en todo el contorno, o añada más.',
  ],
  listedZones: [
    'For a load that steps round the wall, loads --csv gives one value a zone, and not where the zones end.',
    'Para una carga con saltos alrededor de la pared, «loads --csv» da un valor por zona, y no dónde acaban las zonas.',
  ],
  useCase: [
    'Use the case itself by its id. To join these angles by straight lines instead, remove the column "case".',
    'Use el propio caso por su identificador. Para unir estos ángulos con rectas, quite la columna «case».',
  ],
  addMirror: [
    "Give angles all the way round, or add a plane of symmetry to the table's keys, like mirror: {plane}.",
    'Indique ángulos en todo el contorno, o añada un plano de simetría a las claves de la tabla, como «mirror: {plane}».',
  ],
  halfMissing: [
    'The table has no angle from {from} round to {to}, half the ring or more.',
    'La tabla no tiene ningún ángulo de {from} a {to}, medio anillo o más.',
  ],
  toFarSide: [
    'Give angles from the plane of symmetry round to its far side.',
    'Indique ángulos desde el plano de simetría hasta su lado opuesto.',
  ],
  heightOrDepth: [
    '{heading} may be a height or a depth, and the load grows with it as with a depth.',
    '{heading} puede ser una altura o una profundidad, y la carga crece con ella como con una profundidad.',
  ],
  firstColumn: ['The first column', 'La primera columna'],
  sayWhich: [
    "Head it height, or add the height of depth 0 to the table's keys, like depthFrom: 18 m.",
    'Encabécela con «altura», o añada a las claves de la tabla la altura de la profundidad 0, como «depthFrom: 18 m».',
  ],
  notText: ['The table is not text.', 'La tabla no es de texto.'],
  saveAsCsv: ['Save the sheet as CSV.', 'Guarde la hoja como CSV.'],
  openQuote: ['A quote is not closed where its cell ends.', 'Unas comillas no se cierran donde acaba su celda.'],
  closeQuote: ['Close it, or remove it.', 'Ciérrelas, o quítelas.'],
  manyColumns: ['The table has more than {most} columns.', 'La tabla tiene más de {most} columnas.'],
  widerCells: ['Average over wider cells.', 'Promedie en celdas más anchas.'],
  empty: ['The table is empty.', 'La tabla está vacía.'],
  noHeader: ['No header names a height and a pressure.', 'Ninguna cabecera nombra una altura y una presión.'],
  wrongHeader: [
    'No header names a height and a pressure: this one is {header}.',
    'Ninguna cabecera nombra una altura y una presión: esta es {header}.',
  ],
  headerLike: [
    'Head the columns like height (m), angle (deg), normal (kPa), or put the heights down and the angles across. Contact forces need x, y, z, fx, fy and fz.',
    'Encabece las columnas como «altura (m), ángulo (deg), normal (kPa)», o ponga las alturas hacia abajo y los ángulos a lo ancho. Las fuerzas de contacto necesitan x, y, z, fx, fy y fz.',
  ],
  offShell: [
    'The point is {distance} from the shell, and {count} of the {all} points miss it.',
    'El punto está a {distance} de la lámina, y {count} de los {all} puntos quedan fuera de ella.',
  ],
  giveOrigin: [
    "Check their unit, and that z is upwards. Give the coordinates of the centre of the wall's foot under origin.",
    'Revise su unidad, y que z vaya hacia arriba. Indique en «origin» las coordenadas del centro del pie de la pared.',
  ],
  forcesInwards: [
    'The forces pull the shell inwards, as those on the particles would.',
    'Las fuerzas tiran de la lámina hacia dentro, como lo harían las que actúan sobre las partículas.',
  ],
  sayReversed: [
    "Add reversed: true to the table's keys to reverse them, or reversed: false to keep them.",
    'Añada a las claves de la tabla «reversed: true» para invertirlas, o «reversed: false» para conservarlas.',
  ],
  noPointsOn: ['No point of the table lies on the {part}.', 'Ningún punto de la tabla está en {part}.'],
  checkParts: [
    'Remove it from parts, or check the heights and their unit.',
    'Quite esa parte de «parts», o revise las alturas y su unidad.',
  ],
  notPath: ['{text} cannot name a table.', '{text} no puede ser el nombre de una tabla.'],
});
