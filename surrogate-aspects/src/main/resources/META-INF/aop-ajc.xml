<!--
  Keeps a project's own AspectJ agent away from the stand-in, which is woven already. That agent would take the weaving out
  again, or report an error. The file is not named aop.xml, since Spring takes such a file as a request to weave.
-->
<aspectj>
  <weaver>
    <exclude within="net.sf.surrogate.internal.call..*"/>
  </weaver>
</aspectj>
