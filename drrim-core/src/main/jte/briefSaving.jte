@param Headline plan
@param String label
@param String figure
@param double noise
!{double amount = plan.figure(figure);}
@if(plan.has(figure) && Math.abs(amount) < plan.figure("resolution") + noise)
<li>On ${label}, the two plans cost about the same.</li>
@elseif(plan.has(figure) && amount >= 0)
<li>On ${label} it brings a <strong>net saving of ${plan.money(amount)}</strong>, after paying for itself.</li>
@elseif(plan.has(figure))
<li>On ${label} it brings a <strong>net loss of ${plan.money(-amount)}</strong>, with its own cost counted.</li>
@endif
