export default { build: { lib: { entry: 'program.ts', formats: ['es'], fileName: 'program' } } }
