// Spanish for the checks' subjects, titles, remedies and notes.
import type { Catalogue } from './translate';

export const CHECKS: Catalogue = {
  // Parts and members
  wall: 'pared',
  roof: 'cubierta',
  skirt: 'faldón',
  hopper: 'tolva',
  cone: 'cono invertido',
  floor: 'fondo',
  footing: 'zapata',
  silo: 'silo',
  transition: 'transición',
  column: 'pilar',
  tie: 'viga de atado',
  brace: 'diagonal',
  ring: 'anillo',
  stiffener: 'rigidizador',
  foot: 'apoyo',
  'column-{a}': 'pilar {a}',
  'tie-{a}': 'viga de atado {a}',
  'brace-{a}': 'diagonal {a}',
  'ring-{a}': 'anillo {a}',
  'stiffener-{a}': 'rigidizador {a}',
  'foot-{a}': 'apoyo {a}',
  'opening-{a}': 'hueco {a}',
  'opening-{a}-frame': 'marco del hueco {a}',
  steel: 'acero',
  concrete: 'hormigón',
  // Titles
  Strength: 'Resistencia',
  'Least plate': 'Espesor mínimo de chapa',
  'Self-supporting cone roof': 'Cubierta cónica autoportante',
  "Rupture at the hopper's top": 'Rotura en el borde superior de la tolva',
  'Plastic mechanism of the hopper': 'Mecanismo plástico de la tolva',
  'Plastic collapse of the transition ring': 'Colapso plástico del anillo de transición',
  'Buckling of the transition ring in its plane': 'Pandeo del anillo de transición en su plano',
  'Buckling of the transition ring out of its plane': 'Pandeo del anillo de transición fuera de su plano',
  'Seams in tension': 'Juntas a tracción',
  'Plastic limit': 'Límite plástico',
  'Cyclic plasticity at edges': 'Plasticidad cíclica en los bordes',
  'Section under axial force and bending': 'Sección a axil y flexión',
  'Section in shear and torsion': 'Sección a cortante y torsión',
  'Buckling under axial force and bending': 'Pandeo en flexocompresión',
  'Buckling of a stiffener': 'Pandeo de un rigidizador',
  'Meridional buckling': 'Abolladura meridional',
  "Elephant's foot": 'Pata de elefante',
  'Buckling under external pressure': 'Abolladura por presión exterior',
  'Buckling under wind and vacuum': 'Abolladura por viento y depresión',
  'Shear buckling': 'Abolladura por cortante',
  'Buckling interaction': 'Interacción de abolladura',
  'Buckling, from the linear buckling factor': 'Abolladura, a partir del factor crítico lineal',
  'Folding of the corrugations': 'Plegado de las ondas',
  'Local buckling': 'Abolladura local',
  'Least steel': 'Armadura mínima',
  'Crack width at the hoop steel': 'Abertura de fisura, armadura circunferencial',
  'Crack width at the meridional steel': 'Abertura de fisura, armadura meridional',
  'Hoop steel, [face] face': 'Armadura circunferencial, cara {face}',
  'Meridional steel, [face] face': 'Armadura meridional, cara {face}',
  inner: 'interior',
  outer: 'exterior',
  hoop: 'circunferencial',
  meridional: 'meridional',
  'Crushing of the concrete': 'Agotamiento del hormigón a compresión',
  'Vertical compression of the wall': 'Compresión vertical de la pared',
  'Shear with hoop force': 'Cortante con axil circunferencial',
  'Shear with meridional force': 'Cortante con axil meridional',
  'Longitudinal steel': 'Armadura longitudinal',
  'Links for shear and torsion': 'Cercos para cortante y torsión',
  'Struts in shear and torsion': 'Bielas a cortante y torsión',
  Overturning: 'Vuelco',
  Sliding: 'Deslizamiento',
  'Anchors in tension': 'Anclajes a tracción',
  'Uplift of the foot': 'Levantamiento de la base',
  'Horizontal deflection': 'Desplazamiento horizontal',
  Sag: 'Flecha',
  'Soil pressure': 'Presión sobre el terreno',
  'Contact with the soil': 'Contacto con el terreno',
  'No tension in the soil': 'Sin tracciones en el terreno',
  'Other combinations': 'Otras combinaciones',
  'Deflection and cracking': 'Deformación y fisuración',
  'Loads of other codes': 'Acciones de otras normas',
  'Custom loads': 'Cargas del usuario',
  'Custom loads in service': 'Cargas del usuario en servicio',
  'Other service combinations': 'Otras combinaciones de servicio',
  'Loads in no combination': 'Cargas que no están en ninguna combinación',
  "A code's pressures of the solid": 'Presiones del material según una norma',
  'The fluidised solid': 'El material fluidificado',
  'Wind: buckling when empty, overturning and uplift': 'Viento: abolladura en vacío, vuelco y levantamiento',
  Earthquake: 'Sismo',
  'Snow and imposed load on the roof': 'Nieve y sobrecarga de uso en la cubierta',
  'Buckling of flat plates': 'Abolladura de chapas planas',
  Fatigue: 'Fatiga',
  'Buckling of the concrete shell': 'Pandeo de la lámina de hormigón',
  'Laps, anchorage and detailing of bars': 'Solapes, anclajes y disposición de armaduras',
  'Punching and bearing at the supports': 'Punzonamiento y cargas concentradas en los apoyos',
  'Connections, base plates and the ends of members': 'Uniones, placas de anclaje y extremos de barras',
  'Free edges and sharp corners of openings': 'Bordes libres y esquinas vivas de los huecos',
  'Most steel': 'Armadura máxima',
  'Shear on an oblique section': 'Cortante en sección oblicua',
  'Buckling of a wide free edge': 'Abolladura de un borde libre amplio',
  'Anchors in shear': 'Anclajes a cortante',
  'Stress limits in service and at transfer': 'Limitación de tensiones en servicio y en el tesado',
  'Detailing for ductility': 'Detalles de ductilidad',
  'Buckling of the eave under gas pressure': 'Pandeo de la unión pared-cubierta por presión de gas',
  'Anchors in tension and shear together': 'Anclajes a tracción y cortante combinados',
  // Remedies
  'Thicken the plate.': 'Aumente el espesor de la chapa.',
  'Thicken the hopper.': 'Aumente el espesor de la tolva.',
  'Add or enlarge a ring at the transition, or thicken the plates there.':
    'Añada o refuerce el anillo de transición, o aumente allí el espesor de las chapas.',
  'Thicken the plate, or use a stronger seam.': 'Aumente el espesor de la chapa o use una junta más resistente.',
  'Thicken the plate, or use a stronger steel.': 'Aumente el espesor de la chapa o use un acero más resistente.',
  'Thicken the plate, or add a ring.': 'Aumente el espesor de la chapa o añada un anillo.',
  'Use a larger section.': 'Use una sección mayor.',
  'Use a larger section, or brace it.': 'Use una sección mayor o arriostre la barra.',
  'Use a larger section, more stiffeners or a thicker sheet.':
    'Use una sección mayor, más rigidizadores o una chapa más gruesa.',
  'Thicken the plate, or raise wall.fabrication.':
    'Aumente el espesor de la chapa o mejore la clase de fabricación (wall.fabrication).',
  'Thicken the plate, or steepen the cone.': 'Aumente el espesor de la chapa o la pendiente del cono.',
  'Add a ring, or thicken the thinnest courses.': 'Añada un anillo o aumente el espesor de las virolas más delgadas.',
  'Add stiffeners, or thicken the sheet.': 'Añada rigidizadores o aumente el espesor de la chapa.',
  'Thicken the plate where the buckle command shows the buckle.':
    'Aumente el espesor de la chapa donde la orden buckle sitúa la abolladura.',
  'Thicken the concrete.': 'Aumente el espesor del hormigón.',
  'Add bars.': 'Añada armadura.',
  'Add bars, or use thinner ones closer together.': 'Añada armadura, o use barras más finas y más juntas.',
  'Thicken the concrete, or post-tension it.': 'Aumente el espesor del hormigón o disponga postesado.',
  'Add bars, or thicken the concrete.': 'Añada armadura o aumente el espesor del hormigón.',
  'Thicken the concrete, or use a stronger one.': 'Aumente el espesor o la resistencia del hormigón.',
  'Post-tension the wall, which size --prestress works out, or thicken it.':
    'Disponga postesado en la pared (lo calcula size --prestress) o aumente su espesor.',
  'Thicken the concrete, or add links.': 'Aumente el espesor del hormigón o añada armadura de cortante.',
  'Add bars, or use a larger section.': 'Añada armadura o use una sección mayor.',
  'Add links, or use a larger section.': 'Añada cercos o use una sección mayor.',
  'Anchor it, or widen its base.': 'Ancle el silo o ensanche su base.',
  'Anchor it, or make it heavier.': 'Ancle el silo o aumente su peso.',
  'Use more or stronger anchors.': 'Use más anclajes o anclajes más resistentes.',
  'Anchor it.': 'Ancle el silo.',
  'Stiffen it with rings, bracing or thicker plates.':
    'Rigidice el silo con anillos, arriostramientos o mayores espesores.',
  'Thicken the slab.': 'Aumente el canto de la losa.',
  'Widen the foundation.': 'Ensanche la cimentación.',
  'Thicken the concrete, and use fewer bars.': 'Aumente el espesor del hormigón y reduzca la armadura.',
  // Notes
  'Its material has no strength. Give it a grade or a strength.':
    'Su material no tiene resistencia definida. Indique su tipo o su resistencia.',
  'It is too thin for two layers of bars each way. Lessen design.concrete.cover or barDiameter.':
    'El espesor no admite dos capas de armadura en cada dirección. Reduzca design.concrete.cover o barDiameter.',
  'The forces are those of uncracked concrete. hoopStiffness allows for cracking round the hoop.':
    'Los esfuerzos son los del hormigón sin fisurar. hoopStiffness permite considerar la fisuración circunferencial.',
  'Concrete is judged as no stronger than {a} MPa.':
    'La resistencia del hormigón se limita a {a} MPa en las comprobaciones.',
  'API 650 covers slopes of 9.5° to 37° and plates up to 12.7 mm. This roof is outside that scope.':
    'API 650 cubre pendientes de 9.5° a 37° y chapas de hasta 12.7 mm. Esta cubierta queda fuera de ese campo de aplicación.',
  "The rule is for an even support. It takes the hopper's greatest tension, and the ring's bending is checked with the members.":
    'La regla supone un apoyo uniforme. Se toma la tracción máxima de la tolva, y la flexión del anillo se comprueba con las barras.',
  'Bending beside an edge is secondary, and is left to the check of cyclic plasticity.':
    'La flexión junto a un borde es secundaria y se trata en la comprobación de plasticidad cíclica.',
  'The range runs from no load to the factored combination.':
    'La carrera de tensiones va desde el estado sin carga hasta la combinación mayorada.',
  'The resistance is the elastic one.': 'Se toma la resistencia elástica.',
  'Each stiffener is a strut on the springs of the sheet, which is on the safe side when they are close.':
    'Cada rigidizador se trata como una pieza comprimida sobre el apoyo elástico de la chapa, lo que queda del lado de la seguridad si están próximos.',
  'The cone is shallower than 25°, which is outside the scope of EN 1993-1-6 D.4.':
    'La pendiente del cono es menor de 25°, fuera del campo de aplicación de EN 1993-1-6 D.4.',
  'The plate is judged as if it had no stiffeners.': 'La chapa se comprueba como si no tuviera rigidizadores.',
  "The wind's peak is taken as an even pressure.": 'La presión máxima del viento se toma como uniforme.',
  'A column with a pinned foot and no bracing there has no usual buckling length. Give design.bucklingLength.':
    'Un pilar de base articulada y sin arriostrar en ese tramo no tiene una longitud de pandeo usual. Indique design.bucklingLength.',
  'In even compression the section is of class 4, and its effective area is not worked out.':
    'A compresión uniforme la sección es de clase 4, y no se calcula su área eficaz.',
  'Only a rectangle that has room for its bars is checked.':
    'Solo se comprueban secciones rectangulares en las que quepa la armadura.',
  'It governs in the [direction] steel of the [face] face.':
    'Es determinante la armadura {direction} de la cara {face}.',
  'It governs at the [face] face, under the characteristic combinations.':
    'Es determinante la cara {face}, con las combinaciones características.',
  'The file gives no bars here, so they were chosen to pass this check if any that fit can.':
    'El archivo no define aquí la armadura: se ha elegido la que cumple esta comprobación, si cabe alguna.',
  'The file gives no bars here, so the steel needed is set against the most that fits.':
    'El archivo no define aquí la armadura: la necesaria se compara con la máxima que cabe.',
  'There are no links. Within one effective depth of a support, shear is not checked.':
    'No hay armadura de cortante. El cortante no se comprueba a menos de un canto útil del apoyo.',
  'Bracing holds a column round the silo, but not radially. Where it can sway, its buckling length is twice its free length. design.bucklingLength replaces these.':
    'El arriostramiento sujeta el pilar en dirección tangencial, pero no radial. Donde es traslacional, su longitud de pandeo es el doble de la libre. design.bucklingLength sustituye estos valores.',
  'It buckles over its whole length.': 'La longitud de pandeo es la de toda la barra.',
  'The friction of a solid that lies on the ground is not counted on to hold the wall down, unless design.frictionHoldsDown says so.':
    'El rozamiento de un material que apoya en el terreno no se considera estabilizador de la pared, salvo que lo indique design.frictionHoldsDown.',
  'What holds the top shares the load, and the file does not describe it.':
    'Lo que sujeta la coronación recibe parte de la carga, y el archivo no lo describe.',
  'Its weight alone does not hold it against {a…}. It needs anchors and a foundation, and the file describes no foundation.':
    'Su peso no basta para equilibrar {a}. Necesita anclajes y cimentación, y el archivo no describe la cimentación.',
  'Friction alone does not hold it against {a…}. Give design.anchors.shear.':
    'El rozamiento no basta para resistir {a}. Indique design.anchors.shear.',
  'It needs anchors: {a…} at each of {b} places, in {c…}. Give design.anchors.':
    'Necesita anclajes: {a} en cada uno de los {b} puntos, en {c}. Indique design.anchors.',
  'It is the elastic sag, with no cracking or creep.': 'Es la flecha elástica, sin fisuración ni fluencia.',
  'It reaches {a} kPa. Give design.soilPressure.': 'Alcanza {a} kPa. Indique design.soilPressure.',
  'Only the ultimate combinations that were named are checked.':
    'Solo se comprueban las combinaciones de estado límite último indicadas.',
  'There is no service combination. Give design.service.':
    'No hay ninguna combinación de servicio. Indique design.service.',
  'One code is checked at a time. The file also lists {a…}.':
    'Se comprueba una sola norma cada vez. El archivo incluye también {a}.',
  'No ultimate combination holds {a…}. Add one under loads.combinations.':
    'Ninguna combinación de estado límite último incluye {a}. Añada una en loads.combinations.',
  'Movements, cracks and the soil are checked without {a…}. Add a combination, and list it in design.service.':
    'Los desplazamientos, las fisuras y el terreno se comprueban sin {a}. Añada una combinación e inclúyala en design.service.',
  "Movements, cracks and the soil are checked only for design.service, which replaces the code's combinations.":
    'Los desplazamientos, las fisuras y el terreno solo se comprueban con design.service, que sustituye a las combinaciones de la norma.',
  "The file lists no code, so the solid acts only through the file's own loads.":
    'El archivo no indica ninguna norma, así que el material solo actúa mediante las cargas del usuario.',
  'The loads of this code leave it out. Check by EN 1991-4 or ACI 313-97 too.':
    'Las cargas de esta norma no lo incluyen. Compruebe también con EN 1991-4 o ACI 313-97.',
  'The file gives no wind.': 'El archivo no define el viento.',
  'The file gives neither loads.snow nor loads.roofLive.': 'El archivo no define loads.snow ni loads.roofLive.',
  'The file gives no earthquake.': 'El archivo no define el sismo.',
  'The seams are bolted. Give design.steel.jointEfficiency.':
    'Las juntas son atornilladas. Indique design.steel.jointEfficiency.',
  'The rule is for a junction of plain steel plates. Design the connection of the hopper by hand.':
    'La regla es para una unión de chapas lisas de acero. Calcule aparte la unión de la tolva.',
  'No rule for a corrugated sheet is built in. Use the buckle command.':
    'El programa no incluye ninguna regla para chapa ondulada. Use la orden buckle.',
  'No rule is built in. Use the buckle command.': 'El programa no incluye ninguna regla. Use la orden buckle.',
  'No rule is built in.': 'El programa no incluye ninguna regla.',
  'No rule is built in. The analyse command gives their forces.':
    'El programa no incluye ninguna regla. La orden analyse da sus esfuerzos.',
  'The plate round an opening is checked, but not the buckling of its edge or the stress at a corner.':
    'Se comprueba la chapa que rodea el hueco, pero no la abolladura de su borde ni la tensión en las esquinas.',
  'The file describes no foundation.': 'El archivo no describe la cimentación.',
  'It replaces the hand rules for buckling in this combination.':
    'Sustituye a las fórmulas de abolladura en esta combinación.',
  'The linear buckling factor of {a…} is {b}. That route gives a utilisation of {c}, so the hand rules stand.':
    'El factor crítico lineal de {a} es {b}. Por esa vía el aprovechamiento es {c}, así que se mantienen las fórmulas.',
  'The Fourier series stops at {a} terms, short of its tolerance: peaks at sharp loads may be low.':
    'La serie de Fourier se corta en {a} términos sin alcanzar su tolerancia: los picos bajo cargas bruscas pueden quedar infravalorados.',
  "Modes with {a} % of the mass have periods outside the spectrum's points, and take the value of the nearest. Add points that reach from 0 s to the longest period.":
    'Hay modos, con el {a} % de la masa, cuyo periodo queda fuera de los puntos del espectro y que toman el valor del más próximo. Añada puntos desde 0 s hasta el periodo más largo.',
  'The corrugated wall is the equivalent plate of EN 1993-4-1 4.4':
    'La pared ondulada se modela con la placa equivalente de EN 1993-4-1 4.4',
  'With no stiffeners, the corrugations carry the vertical load in bending.':
    'Sin rigidizadores, las ondas resisten la carga vertical a flexión.',
  'Stiffeners more than {a} m apart act one by one, which smearing hides. Use model: discrete.':
    'Los rigidizadores separados más de {a} m trabajan de forma aislada, y repartirlos lo oculta. Use model: discrete.',
  "The columns end under the bare shell, with no ring to spread their heads' moments.":
    'Los pilares acometen directamente a la lámina, sin un anillo que reparta los momentos de cabeza.',
  'The foundation lies on linear springs, with its mid-surface at the foot: its depth adds no overturning, and no backfill rests on it.':
    'La cimentación apoya en muelles lineales, con su plano medio en la base: su canto no añade momento de vuelco y no se cuenta el relleno sobre ella.',
  'They are no thicker than design.concrete.barDiameter, and at most 200 mm apart.':
    'Su diámetro no supera design.concrete.barDiameter, ni su separación 200 mm.',
  'The rule is meant for hoop tension at filling. It also serves for bending here.':
    'La regla está pensada para la tracción circunferencial de llenado. Aquí se aplica también a la flexión.',
  'The bars are taken as spread evenly round the section.':
    'La armadura se supone repartida uniformemente en el perímetro de la sección.',
  'The method is that of EN 1992-1-1, with the strengths of ACI.':
    'El método es el de EN 1992-1-1, con las resistencias de ACI.',
  'The struts are those of EN 1992-1-1, with the strengths of ACI.':
    'Las bielas son las de EN 1992-1-1, con las resistencias de ACI.',
  'No rule is built in for a member. Uncracked, its tension in service reaches {a} MPa.':
    'El programa no incluye ninguna regla para pilares y vigas. Sin fisurar, su tracción en servicio alcanza {a} MPa.',
  'The links carry all the shear, with struts at 45°.': 'Los cercos resisten todo el cortante, con bielas a 45°.',
  'It takes the resultant of both shears, where each is at least a quarter of the other.':
    'Se toma la resultante de ambos cortantes donde cada uno es al menos la cuarta parte del otro.',
  'One end is not held round, which is outside the scope of the rule.':
    'Un extremo no se mantiene circular, lo que queda fuera del campo de aplicación de la regla.',
  'With a free edge and no anchored foot, the wall counts as an endless tube. A ring at that edge helps most.':
    'Con un borde libre y la base sin anclar, la pared se trata como un tubo indefinido. Lo más eficaz es un anillo en ese borde.',
  'With a free edge, the rule counts on the other end being held against warping, as anchors hold a foot.':
    'Con un borde libre, la regla supone impedido el alabeo del otro extremo, como en una base anclada.',
  'Torsional buckling is not checked.': 'No se comprueba el pandeo por torsión.',
  'The rule for external pressure takes this edge as held. Add a ring there, or use the buckle command.':
    'La regla de presión exterior supone este borde rigidizado. Añada allí un anillo o use la orden buckle.',
  'Friction alone does not hold the feet, which take up to {a…} each. Give design.anchors.shear.':
    'El rozamiento no basta para sujetar los apoyos, que reciben hasta {a} cada uno. Indique design.anchors.shear.',
  'The silo pushes on its foundation with up to {a…}. Give design.anchors.shear.':
    'El silo transmite a su cimentación un cortante de hasta {a}. Indique design.anchors.shear.',
  'A floor on the ground is not modelled. API 650 asks for 6 mm.':
    'El fondo apoyado en el terreno no se modela. API 650 exige 6 mm.',
};
