// Runs a program, and also takes the processor time of all its threads, from the shell's `times`.
import { execute, type Environment, type Finished } from './process';

export interface Timed extends Finished {
  cpuSeconds: number;
}

/** `times` ends the output with two lines of user and system time: the shell's own, then its children's. */
const TIMES = /\d+m[\d.]+s \d+m[\d.]+s\n(\d+)m([\d.]+)s (\d+)m([\d.]+)s\n$/;

export function timed(command: string, args: readonly string[], environment: Environment = {}, cwd?: string): Timed {
  const { output, seconds } = execute('sh', ['-c', '"$@" && times', 'sh', command, ...args], environment, cwd);
  const times = TIMES.exec(output);
  if (!times) throw new Error(`The shell gave no processor time for ${command}.`);
  const [userMinutes, user, systemMinutes, system] = times.slice(1).map(Number);
  return {
    output: output.slice(0, times.index),
    seconds,
    cpuSeconds: 60 * (userMinutes + systemMinutes) + user + system,
  };
}
