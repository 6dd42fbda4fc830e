// Spanish for the notes on what the file gives: doubtful values, and tables of pressures.
import type { Catalogue } from './translate';

const CHECK_IT = 'Revise el valor y su unidad.';

export const INPUT: Catalogue = {
  // Doubtful values
  '[a] is {b} {c}, and is usually {d} to {e} {f}. Check the value and its unit.': `{a} es {b} {c}, y lo habitual es de {d} a {e} {f}. ${CHECK_IT}`,
  '[a] is {b}, and is usually {c} to {d}. Check the value and its unit.': `{a} es {b}, y lo habitual es de {c} a {d}. ${CHECK_IT}`,
  'The elastic modulus of the [a]': 'El módulo de elasticidad del {a}',
  'The strength of the [a]': 'La resistencia del {a}',
  'The unit weight of the [a]': 'El peso específico del {a}',
  'The unit weight of {a…}': 'El peso específico de {a}',
  'The thickness of the steel [a]': 'El espesor del acero ({a})',
  'The thickness of the concrete [a]': 'El espesor del hormigón ({a})',
  'The angle of internal friction': 'El ángulo de rozamiento interno',
  "The wall's height over its diameter": 'La relación entre la altura de la pared y su diámetro',
  'The pressure of the wind': 'La presión del viento',
  'The snow load': 'La carga de nieve',
  'The file gives all the main properties of "{a…}", so the catalogue is not read. To take its angle of repose and patch factor, write name: {b…}.':
    'El archivo define todas las propiedades principales de "{a}", por lo que no se consulta el catálogo. Para tomar su ángulo de reposo y su coeficiente de carga local, escriba name: {b}.',
  'The name "{a…}" looks garbled. A file that is not all UTF-8 is read as Windows-1252: save it as UTF-8.':
    'El nombre "{a}" parece mal codificado. Un archivo que no es todo UTF-8 se lee como Windows-1252: guárdelo como UTF-8.',
  // Reading a table
  '"{a…}"': '"{a}"',
  'column {a}': 'columna {a}',
  'The first column': 'La primera columna',
  "The table's rows for [a] are not used.": 'No se usan las filas de la tabla para {a}.',
  'In the table, [a] is not read.': 'En la tabla no se lee {a}.',
  'In the table, [a] are not read.': 'En la tabla no se leen {a}.',
  'The table does not name its values. They are taken as normal pressures.':
    'La tabla no nombra sus valores. Se toman como presiones normales.',
  'In the table "{a…}" is read as {b}, since line {c} has "{d…}".':
    'En la tabla, "{a}" se lee como {b}, porque la línea {c} contiene "{d}".',
  'The table is read as the output of loads --csv: a ring with one angle has that load all round, and any step between two angles becomes a slope.':
    'La tabla se lee como salida de loads --csv: un anillo con un solo ángulo tiene esa carga en todo el contorno, y un salto entre dos ángulos pasa a ser una rampa.',
  'The table has no angle from {a} deg round to {b} deg. A straight line joins the values across that gap.':
    'La tabla no tiene ningún ángulo desde {a}° hasta {b}°. Una recta une los valores en ese intervalo.',
  "[a] of the table is taken as the height above the wall's foot, not as a depth.":
    '{a} de la tabla se toma como altura sobre el pie de la pared, no como profundidad.',
  // A table on a part
  'Below {a} m': 'Por debajo de {a} m',
  'Above {a} m': 'Por encima de {a} m',
  'Inside a radius of {a} m': 'Dentro de un radio de {a} m',
  'Outside a radius of {a} m': 'Fuera de un radio de {a} m',
  '[a], where the table ends, the [b] is unloaded.': '{a}, donde termina la tabla, no hay carga ({b}).',
  '[a], where the table ends, the [b] takes the values there.':
    '{a}, donde termina la tabla, se mantienen sus últimos valores ({b}).',
  'The table runs from {a} m to {b} m, and the [c] takes only what lies from {d} m to {e} m.':
    'La tabla va de {a} m a {b} m, y solo se aplica de {d} m a {e} m ({c}).',
  "On the [a] the table's {b} × {c} points are replaced by their best fit on {d} × {e}, which departs from them by at most {f} % of the peak.":
    'Los {b} × {c} puntos de la tabla ({a}) se sustituyen por su mejor ajuste en {d} × {e}, que se aparta de ellos como mucho un {f} % del máximo.',
};
