export * from '../../src/picture/scale';
