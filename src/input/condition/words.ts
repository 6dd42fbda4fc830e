// The words of errors about a silo's condition.
import { messages } from '../../notes/text';

export const COLUMN_NAME = messages('condition-column', {
  x: ['x', 'la x'],
  y: ['y', 'la y'],
  deviation: ['deviation', 'la desviación'],
  thickness: ['thickness', 'el espesor'],
});

export const CONDITION_FAULT = messages('condition-fault', {
  givePath: [
    'Give the path of a .csv, .tsv, .txt, .xyz, .pts or .asc file, relative to the silo file. Save any other form as text first.',
    'Indique la ruta de un archivo «.csv», «.tsv», «.txt», «.xyz», «.pts» o «.asc», relativa al archivo del silo. Guarde antes como texto cualquier otro formato.',
  ],
  giveFile: ['Give one of them, like file: {example}.', 'Indique uno de los dos, como «file: {example}».'],
  tooLong: ['A survey may have {megabytes} MB.', 'Un levantamiento puede tener {megabytes} MB.'],
  thinOut: ['Thin it out: one point every 20 mm is ample.', 'Aligérelo: basta con un punto cada 20 mm.'],
  noSurveyHeader: [
    'No header names x, y and z, or a height, an angle and a radius.',
    'Ninguna cabecera nombra x, y, z, ni una altura, un ángulo y un radio.',
  ],
  headSurvey: [
    "Head the columns like x (m), y (m), z (m), or like height (m), angle (deg), radius (m). If the first three are x, y and z, with no header, add units: {units} to the survey's keys.",
    'Encabece las columnas como «x (m), y (m), z (m)», o como «altura (m), ángulo (deg), radio (m)». Si las tres primeras son x, y, z, sin cabecera, añada «units: {units}» a las claves del levantamiento.',
  ],
  noReadingsHeader: ['No header names a height and a thickness.', 'Ninguna cabecera nombra una altura y un espesor.'],
  headReadings: [
    'Head the columns like height (m), angle (deg), thickness (mm).',
    'Encabece las columnas como «altura (m), ángulo (deg), espesor (mm)».',
  ],
  headDeviation: ['Put it in the heading, like deviation (mm).', 'Póngala en el encabezado, como «desviación (mm)».'],
  keepThinnest: [
    'Keep only the least of readings that lie close together.',
    'De las lecturas muy próximas, deje solo la menor.',
  ],
  offPart: ['{station} is not on that part.', '{station} no está en esa parte.'],
  aRadius: ['radius', 'un radio'],
  fillOrRemove: ['Fill the cell, or remove its row.', 'Rellene la celda, o quite su fila.'],
  offWall: [
    "Only {count} of the points lie between the wall's foot and its top. Their heights run from {from} to {to}.",
    'Solo {count} de los puntos están entre el pie de la pared y su coronación. Sus alturas van de {from} a {to}.',
  ],
  giveFoot: [
    'Give at least {least}, and check their unit. If the foot is not at height 0, give its height, like foot: 412.5 m.',
    'Indique al menos {least}, y revise su unidad. Si el pie no está a la altura 0, indique su altura, como «foot: 412.5 m».',
  ],
  oneRing: [
    'The points on the wall lie between {from} and {to}, too close together to give its axis.',
    'Los puntos de la pared están entre {from} y {to}, demasiado juntos para dar su eje.',
  ],
  moreRings: [
    'Check their unit, survey more of the height, or give condition.outOfRoundness instead.',
    'Revise su unidad, levante más altura, o indique en su lugar «condition.outOfRoundness».',
  ],
  noCylinder: [
    'The points lie on no upright cylinder of a radius near {radius}.',
    'Los puntos no están sobre ningún cilindro vertical de radio próximo a {radius}.',
  ],
  cropScan: [
    'Check their units and that z points up, and crop the scan to this silo.',
    'Revise sus unidades y que z apunte hacia arriba, y recorte el escaneo a este silo.',
  ],
  otherRadius: [
    'The points lie on a cylinder of radius {found}, and the wall has {radius}.',
    'Los puntos están sobre un cilindro de radio {found}, y la pared tiene {radius}.',
  ],
  checkDiameter: [
    'Correct wall.innerDiameter, or check that this is the right survey.',
    'Corrija «wall.innerDiameter», o compruebe que este es el levantamiento correcto.',
  ],
  halfMissing: [
    'The survey has no point on the wall from {from} round to {to}, half the ring or more.',
    'El levantamiento no tiene ningún punto en la pared de {from} a {to}, medio anillo o más.',
  ],
  surveyAllRound: [
    'Survey the far side too, and check the unit of any angles. Or give what was found as condition.dents.',
    'Levante también el lado opuesto, y revise la unidad de los ángulos. O indique lo hallado en «condition.dents».',
  ],
  notFitted: [
    'This is no fitted survey of a wall of this radius and height.',
    'Esto no es un levantamiento ajustado a una pared de este radio y esta altura.',
  ],
  fitAgain: [
    "Name the survey's file in its place, like file: scan.csv.",
    'Indique en su lugar el archivo del levantamiento, como «file: scan.csv».',
  ],
  keyOfPoints: [
    'A fitted survey has no points left for this key to act on.',
    'Un levantamiento ajustado ya no tiene puntos a los que aplicar esta clave.',
  ],
  inSurvey: ['The survey gives this already.', 'El levantamiento ya lo da.'],
  crease: [
    'A dent this deep for its size is a crease, which a shell of this mesh cannot follow.',
    'Una abolladura tan profunda para su tamaño es un pliegue, que esta lámina no puede seguir.',
  ],
  shallower: [
    'Check its sizes. Its depth may be up to {most}. Repair a sharper one.',
    'Revise sus medidas. Su profundidad puede llegar a {most}. Repare una más aguda.',
  ],
  tooWide: ['It is wider than the way round the silo.', 'Su anchura supera el perímetro del silo.'],
  atMost: ['Give at most {most}.', 'Indique como máximo {most}.'],
  tooFar: [
    'A shell this far from its drawing is no longer this silo.',
    'Una lámina tan alejada de su plano ya no es este silo.',
  ],
  thicknessOrLoss: ['A patch has either a thickness or a loss.', 'Una zona corroída tiene «thickness» o bien «loss».'],
  widthAndAngle: [
    'A patch has both a width and an angle, or neither.',
    'Una zona corroída tiene «width» y «angle», o ninguno de los dos.',
  ],
  bothOrBand: [
    'Give both, or leave both out for a band all round.',
    'Indique ambos, u omita ambos para una banda en todo el contorno.',
  ],
  notSteel: [
    'The plate there is concrete, and only steel is thinned.',
    'Ahí la pared es de hormigón, y solo se adelgaza el acero.',
  ],
  thinnerCourse: [
    'Remove it, and give that part the thickness that is sound.',
    'Quite esa entrada, y dé a esa parte el espesor que queda sano.',
  ],
  thickerThanPlate: [
    'The thickness {thickness} is more than the plate there, which has {plate}.',
    'El espesor {thickness} supera el de la chapa en ese punto, que tiene {plate}.',
  ],
  checkPlace: [
    "Check its place and its unit, or correct the plate's thickness.",
    'Revise su posición y su unidad, o corrija el espesor de la chapa.',
  ],
  eatenThrough: [
    'That leaves {left} of a plate of {plate}, after any design.steel.corrosion: next to nothing.',
    'Eso deja {left} de una chapa de {plate}, descontado «design.steel.corrosion» si lo hay: casi nada.',
  ],
  asOpening: [
    'Check its unit. Give a hole under openings, or repair it.',
    'Revise su unidad. Indique un agujero en «openings», o repárelo.',
  ],
});
