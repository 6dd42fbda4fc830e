// Spanish and American names of the catalogue's solids.

const OTHER_NAMES: Record<string, string[]> = {
  aggregate: ['aggregates', 'áridos', 'árido', 'agregado', 'agregados'],
  alumina: ['alúmina'],
  'animal feed mix': [
    'feed mix',
    'animal feed',
    'pienso',
    'pienso compuesto',
    'mezcla para piensos',
    'alimento balanceado',
  ],
  'animal feed pellets': ['feed pellets', 'pienso granulado', 'pellets de pienso'],
  barley: ['cebada'],
  cement: ['portland cement', 'cemento', 'cemento portland'],
  'cement clinker': ['clinker', 'clínquer', 'clínker de cemento'],
  coal: ['carbón', 'hulla'],
  'powdered coal': ['pulverized coal', 'pulverised coal', 'carbón en polvo', 'carbón pulverizado'],
  coke: ['coque'],
  'fly ash': ['ceniza volante', 'cenizas volantes'],
  flour: ['harina'],
  'iron ore pellets': ['pellets de mineral de hierro', 'pélets de hierro'],
  'hydrated lime': ['cal hidratada', 'cal apagada'],
  'limestone powder': ['ground limestone', 'pulverized limestone', 'caliza en polvo', 'polvo de caliza'],
  maize: ['corn', 'shelled corn', 'maíz'],
  phosphate: ['fosfato', 'fosfatos'],
  potatoes: ['potato', 'patatas', 'patata', 'papas', 'papa'],
  sand: ['arena'],
  'slag clinkers': ['slag', 'escoria', 'clínker de escoria'],
  'soya beans': ['soybeans', 'soybean', 'soy', 'soya', 'soja', 'habas de soja'],
  sugar: ['azúcar'],
  'sugar beet pellets': ['beet pellets', 'pellets de remolacha'],
  wheat: ['trigo'],
};

const bare = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .split(',')
    .reverse()
    .join('')
    .replace(/[\p{M}\s_-]/gu, '');

/** The catalogue's own name, if this is another for it. */
export function catalogueName(name: string): string | undefined {
  return Object.keys(OTHER_NAMES).find((own) => OTHER_NAMES[own].some((other) => bare(other) === bare(name)));
}
