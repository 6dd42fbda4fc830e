// The words of errors about the choice of a model, and the harmonic one.
import { messages } from '../notes/text';

export const ANALYSIS_FAULT = messages('analysis-fault', {
  notHarmonic: [
    'The harmonic model needs a structure that is the same all round, and this one has {parts}.',
    'El modelo armónico necesita una estructura igual en todo su contorno, y esta tiene {parts}.',
  ],
  openingDiffers: ['an opening makes one differ', 'un hueco hace distinto uno de ellos'],
  conditionDiffers: ['its measured condition makes them differ', 'su estado medido los hace distintos'],
  fewRepeats: ['its supports and stiffeners repeat less often', 'sus apoyos y rigidizadores se repiten menos veces'],
  notCyclic: [
    'The cyclic solver needs three or more equal sectors, and {cause}.',
    'El método cíclico necesita tres o más sectores iguales, y {cause}.',
  ],
  coupled: [
    'Large displacements couple all the waves round the wall.',
    'Los grandes desplazamientos acoplan todas las ondas alrededor de la pared.',
  ],
  leaveChoice: [
    'Leave the choice out: a nonlinear analysis takes the 3D model and the general solver.',
    'No lo elija: un análisis no lineal usa el modelo 3D y el método general.',
  ],
  useShellOrSmear: [
    'Use the shell model, or give the stiffeners model: smeared.',
    'Use el modelo tridimensional, o dé a los rigidizadores «model: smeared».',
  ],
  useGeneral: ['Use the general solver.', 'Use el método general.'],
  seriesTooLarge: [
    'The series of these cases do not fit in memory. Ask for fewer cases, a coarser mesh or a wider mesh.tolerance.',
    'Las series de estos casos no caben en la memoria. Pida menos casos, una malla más gruesa o un «mesh.tolerance» mayor.',
  ],
  meridianTooLarge: [
    'The meridian has {count} elements, and {most} fit in memory. Ask for a coarser mesh, or join courses.',
    'El meridiano tiene {count} elementos, y en la memoria caben {most}. Pida una malla más gruesa, o agrupe virolas.',
  ],
  noStiffness: [
    'The {part} has no stiffness in harmonic {harmonic}. Check its thickness and material against the rest of the silo.',
    '{part} no tiene rigidez en el armónico {harmonic}. Compare su espesor y su material con los del resto del silo.',
  ],
});
