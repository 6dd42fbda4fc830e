// What is said of files and links.
import { messages } from '../../../src/notes/text';

export const FILES = messages('files', {
  tooLarge: [
    '{name} was ignored: it is too large to be a silo file or a table.',
    'Se ha ignorado {name}: es demasiado grande para ser un archivo de silo o una tabla.',
  ],
  notText: [
    '{name} was ignored: it cannot be read as text. Open a YAML or JSON file, or a table saved as CSV.',
    'Se ha ignorado {name}: no se puede leer como texto. Abra un archivo YAML o JSON, o una tabla guardada como CSV.',
  ],
  surplus: [
    '{name} was ignored. Open one YAML or JSON file at a time, with any tables saved as CSV.',
    'Se ha ignorado {name}. Abra un solo archivo YAML o JSON cada vez, con sus tablas guardadas como CSV.',
  ],
  tableTooLong: [
    '{name} is too long. The tables of one silo may have {count} characters in all. Average over larger cells, or keep fewer digits. If it is a scan, name it under condition.survey.file first.',
    '{name} es demasiado largo. Las tablas de un silo pueden sumar {count} caracteres. Promedie en celdas mayores, o conserve menos cifras. Si es un escaneo, nómbrelo antes en «condition.survey.file».',
  ],
  tableAlone: [
    "{name} can join only a silo file that is well formed. Open one, or mend this one's text.",
    '{name} solo puede añadirse a un archivo de silo bien formado. Abra uno, o corrija el texto de este.',
  ],
  damagedLink: [
    'The link is damaged or cut short. Copy the whole of it, or ask for the file.',
    'El enlace está dañado o incompleto. Cópielo entero, o pida el archivo.',
  ],
  linkTooLarge: [
    'The silo is too large for a link. It must be sent as a file.',
    'El silo es demasiado grande para un enlace. Hay que enviarlo como archivo.',
  ],
  newerLink: [
    'The link was made by a newer siloshell. Update this one.',
    'El enlace se creó con un siloshell más reciente. Actualice este.',
  ],
  noServer: ['The server does not answer. Start it again.', 'El servidor no responde. Inícielo de nuevo.'],
  editsKept: [
    'Your edits were kept. They are not in {name} on disk until you save them there.',
    'Se han conservado sus cambios. No estarán en {name} hasta que los guarde en el disco.',
  ],
  showFile: ['Show the file on disk', 'Mostrar el archivo del disco'],
  editsReplaced: [
    '{name} is now shown as it is on disk, in place of your edits.',
    'Ahora se muestra {name} tal como está en el disco, en lugar de sus cambios.',
  ],
  bringBack: ['Bring my edits back', 'Recuperar mis cambios'],
});
