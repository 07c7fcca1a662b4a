<%-- A drop-down list that a script fills and reads with view.choice(name, options). --%>
@param String name
@param String label
<label>${label} <select name="${name}" autocomplete="off"></select></label>
