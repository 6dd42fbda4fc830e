export * from '../../src/picture/maps';
