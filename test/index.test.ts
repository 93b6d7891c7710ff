import { publicModules } from '../scripts/project'
import * as index from '../src'

test('the index has a namespace for each module that needs no io-ts', async () => {
  const modules = publicModules().filter((name) => !/^(codec|http)\//.test(name))
  const nameOf = (path: string) =>
    path
      .replace(/^witness\/|^align\/(?=Align)/, '')
      .replace('align/', 'Align')
      .replace('join/', 'Join')
  expect(Object.keys(index).sort()).toEqual(modules.map(nameOf).sort())
  for (const path of modules)
    expect({ ...(index as any)[nameOf(path)] }).toEqual({ ...jest.requireActual(`../src/${path}`) })
})
