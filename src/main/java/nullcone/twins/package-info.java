/** A step of the build, and no part of the program: it derives the narrow kernels from the wide ones. */
package nullcone.twins;
