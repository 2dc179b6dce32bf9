/** The kinds of matter. Each is a package, with its keys, its initial data, what is measured of it and what can be doubted. */
package nullcone.matter;
