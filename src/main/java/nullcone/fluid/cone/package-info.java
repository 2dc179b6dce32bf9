/** The fluid on the curved, axisymmetric cone: its faces, its sources, and the origin and the axis. */
package nullcone.fluid.cone;
