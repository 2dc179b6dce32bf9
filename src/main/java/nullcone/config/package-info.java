/** Run files: their keys, how they are read and checked, and the problems that they describe. */
package nullcone.config;
