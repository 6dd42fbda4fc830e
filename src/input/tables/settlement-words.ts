// The words of errors about settlement surveys.
import { messages } from '../../notes/text';

/** The English wording supplies the article. */
export const SURVEY_COLUMN = messages('settlement-column', {
  settlement: ['settlement', 'el asiento'],
  level: ['level', 'la cota'],
});

export const SURVEY_FAULT = messages('settlement-fault', {
  readingsOrSurvey: ['A settlement has either readings or a survey.', 'Un asiento tiene «readings» o bien «survey».'],
  giveOne: ['Give one of them, like {example}.', 'Indique uno de los dos, como «{example}».'],
  noHeader: ['No header names an angle and a settlement.', 'Ninguna cabecera nombra un ángulo y un asiento.'],
  wrongHeader: [
    'No header names an angle and a settlement: this one is {header}.',
    'Ninguna cabecera nombra un ángulo y un asiento: esta es {header}.',
  ],
  headerLike: [
    'Head the columns like angle (deg), settlement (mm). A settlement is positive downwards, and a level upwards.',
    'Encabece las columnas como «ángulo (deg), asiento (mm)». Un asiento es positivo hacia abajo, y una cota hacia arriba.',
  ],
  fillOrRemove: ['Fill the cell, or remove its row.', 'Rellene la celda, o quite su fila.'],
  offCircle: [
    'The point is {distance} from the axis, and the foot is {radius} from it.',
    'El punto está a {distance} del eje, y la base a {radius}.',
  ],
  giveOrigin: [
    'Check the unit, give the coordinates of the axis under origin, or remove the row.',
    'Revise la unidad, indique las coordenadas del eje en «origin», o quite la fila.',
  ],
  tooLarge: ['The point settles by {size}, and the most is {most}.', 'El punto asienta {size}, y el máximo es {most}.'],
  checkUnit: ['Check its unit, or remove its row.', 'Revise su unidad, o quite su fila.'],
  allRound: [
    'Give readings all the way round, and check the unit of the angles.',
    'Indique lecturas en todo el contorno, y revise la unidad de los ángulos.',
  ],
  manyHarmonics: [
    'The readings are too far apart to show a harmonic above {most}.',
    'Las lecturas están demasiado separadas para mostrar un armónico superior a {most}.',
  ],
  fewerHarmonics: ['Give at most {most}, or remove the key.', 'Indique como mucho {most}, o quite la clave.'],
});
