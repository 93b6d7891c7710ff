// Installs the libraries that the tests and the guide work with, unless that is done.
import { install } from './project'

install('test/interop')
install('test/interop/elsewhere')
