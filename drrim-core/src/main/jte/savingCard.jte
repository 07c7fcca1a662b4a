@param Headline lead
@param String label
@param double amount
@param double cost
@param double noise
@param gg.jte.Content more = null
@if(Math.abs(amount) < lead.figure("resolution") + noise)
@template.parts.card("Net difference, " + label, "Too close to tell", note = @`It costs ${lead.money(cost)}, and unprotected ${lead.money(cost + amount)}${more}`)
@else
@template.parts.card((amount < 0 ? "Net loss, " : "Net saving, ") + label, lead.money(Math.abs(amount)), note = @`With the protection paid for, it costs ${lead.money(cost)} in place of ${lead.money(cost + amount)}${more}`)
@endif
